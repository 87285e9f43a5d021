import type { EmbedEvents, EmbedHandle } from './handle';
import type { EmbedOptions } from './options/types';

/** The calls that only a running chat can answer. */
export const ACTIONS = [
  'open',
  'close',
  'toggle',
  'send',
  'stop',
  'setContext',
  'addNote',
  'updateContact',
  'reset',
] as const;
export type Action = (typeof ACTIONS)[number];

export type Emit = <Name extends keyof EmbedEvents>(name: Name, detail?: EmbedEvents[Name]) => void;

/** What the page gives a chat. */
export interface ChatHost {
  /** Where it is drawn. Empty, and without a box unless an inline chat has a size. */
  container: HTMLElement;
  /** Adds styles that last until `signal` aborts. */
  addStyles: (css: string) => void;
  emit: Emit;
  /** Tells the developer of a mistake that does not stop the chat. */
  log: (message: string) => void;
  signal: AbortSignal;
}

/** A running chat, in the page or in a frame. Calls take effect in order. It ends when its host's signal aborts. */
export interface Runtime extends Pick<EmbedHandle, Action> {
  /** Takes all of the options, parsed and valid. */
  update: (options: EmbedOptions) => void;
  /** Adds to the draft what was typed while the chat loaded. */
  type: (text: string) => void;
}

/**
 * Takes parsed and valid options, and resolves once the chat is drawn. A `TypeError` means that the
 * options are at fault; after any other error, the same ones can be tried again.
 */
export type Start = (host: ChatHost, options: EmbedOptions) => Promise<Runtime>;
