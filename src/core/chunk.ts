import type {
  Author,
  Choice,
  ComponentPart,
  FilePart,
  FinishReason,
  ProviderData,
  SourcePart,
  ToolApp,
  Usage,
} from './message';

interface Nested {
  /** A call's id. The chunk is the work of a sub-agent that the call started, and goes inside it. */
  parentId?: string;
}

/** More text or reasoning. With an `id` it extends the part that has that id, so several can be open. */
export interface TextChunk extends Nested {
  type: 'text' | 'reasoning';
  text: string;
  id?: string;
  providerData?: ProviderData;
}

/** Cites a source at a place in the text. The source may come before or after it. */
export interface CitationChunk extends Nested {
  type: 'citation';
  /** The source's `id`, `url` or `title`. */
  sourceId: string;
  /** The `id` of the text. By default the latest text. */
  textId?: string;
  /** An index in that text, in UTF-16 code units. A negative one counts from its end. By default its end so far. */
  offset?: number;
  /** The passage that is cited here. By default the source's `excerpt`. */
  excerpt?: string;
}

export type ToolChunk =
  /** More of a call's input, as JSON text. */
  | { type: 'tool-input'; id: string; name: string; delta: string; remote?: boolean; parentId?: string }
  /** A whole call. `remote` says that the server runs it, even if the app has a tool of that name. */
  | {
      type: 'tool-call';
      id: string;
      name: string;
      input: unknown;
      remote?: boolean;
      app?: ToolApp;
      parentId?: string;
      providerData?: ProviderData;
    }
  /** The server wants the user's approval for call `id`. End the stream after it. */
  | {
      type: 'tool-approval';
      id: string;
      approvalId?: string;
      message?: string;
      parentId?: string;
      providerData?: ProviderData;
    }
  /** How call `id` ended or, with `preliminary`, how far it has come. */
  | {
      type: 'tool-result';
      id: string;
      output?: unknown;
      error?: string;
      declined?: boolean;
      preliminary?: boolean;
      app?: ToolApp;
      parentId?: string;
      providerData?: ProviderData;
    };

/** One piece of a reply. A string is more text. */
export type Chunk =
  | string
  | TextChunk
  | CitationChunk
  | ToolChunk
  /** With an `id`, each of these three replaces the earlier part of its type that has that id. */
  | Omit<ComponentPart & Nested, 'step'>
  | Omit<SourcePart & Nested, 'step'>
  | Omit<FilePart & Nested, 'step'>
  | { type: 'choices'; options: readonly Choice[] }
  /** `metadata` and `providerData` are merged into the message's own. `lang` and `author` replace its own. */
  | {
      type: 'metadata';
      metadata?: Readonly<Record<string, unknown>>;
      providerData?: ProviderData;
      lang?: string;
      author?: Author;
    }
  /** Takes back every part and choice that this call has sent, and starts again with `text`. */
  | { type: 'replace'; text?: string; parentId?: string }
  /** The server went back to its model with tool results. What follows belongs to a new step. */
  | { type: 'step'; parentId?: string }
  /** Why the call ended and what it used. A later one in the same call corrects an earlier one. */
  | { type: 'finish'; reason?: FinishReason; usage?: Usage };
