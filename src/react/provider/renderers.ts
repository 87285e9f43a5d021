import type { ComponentType, ReactNode } from 'react';
import type { Part, SourcePart, ToolPart } from '../../core/message';

type PartRenderers = {
  [Type in Part['type']]?: ComponentType<{ part: Extract<Part, { type: Type }>; streaming: boolean }>;
};

/** Components that take the place of one piece. Each may be written inline, and keeps its state. */
export interface Renderers {
  /** By the tool's name. It is drawn in every state of the call, wherever the tool runs. */
  tools?: Readonly<Record<string, ComponentType<{ call: ToolPart }> | undefined>>;
  /** By the part's type. An entry in `tools` wins over `tool` here. */
  parts?: PartRenderers;
  /** A call that has an `app`. Its children are the card that it replaces. `mcpApps()` makes one. */
  app?: ComponentType<{ call: ToolPart; children?: ReactNode }>;
  /** A citation's mark in a reply's text. `number` is the source's place in the list under the reply, from 1. */
  citation?: ComponentType<{ source: SourcePart; number: number }>;
  /** A whole message. It reads the message with `useMessage()`. Its children are the row that it replaces. */
  row?: ComponentType<{ children?: ReactNode }>;
  /** A preset's header. `actions` holds the preset's controls. */
  header?: ComponentType<{
    title?: ReactNode;
    subtitle?: ReactNode;
    avatar?: ReactNode;
    actions?: ReactNode;
  }>;
  /** A preset's composer. Its children are the preset's add-ons, such as `Attachments`. */
  composer?: ComponentType<{
    placeholder?: string;
    start?: ReactNode;
    layout?: 'inline' | 'stacked';
    children?: ReactNode;
  }>;
}
