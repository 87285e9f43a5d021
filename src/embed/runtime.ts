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
  'updateContact',
  'reset',
] as const;
export type Action = (typeof ACTIONS)[number];

export type Emit = <Name extends keyof EmbedEvents>(name: Name, detail?: EmbedEvents[Name]) => void;

/** Where a chat is drawn. */
export interface ChatHost {
  /** Empty, and without a box. */
  container: HTMLElement;
  /** Adds styles that last as long as the chat. */
  adopt: (css: string) => void;
  emit: Emit;
  /** By event name. */
  listeners?: object;
  signal: AbortSignal;
}

/** A running chat, in the page or behind a frame. It ends when its host's signal aborts. */
export interface Runtime extends Pick<EmbedHandle, Action> {
  /** Takes all of the options. */
  update: (options: EmbedOptions) => void;
  /** Takes what was typed while it loaded. */
  type: (text: string) => void;
}

/** Resolves once the chat is drawn. */
export type Start = (chatHost: ChatHost, options: EmbedOptions) => Promise<Runtime>;
