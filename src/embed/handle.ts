import type { SendInput } from '../core/chat/types';
import type { ConsentRecord, Contact, Identity, PageContext } from '../core/contract';
import type { ChatErrorCode } from '../core/errors';
import type { Choice, Message, MessageInput } from '../core/message';
import type { EmbedOptions } from './options/types';

export interface EmbedError {
  /** `setup` is a wrong option, or a file or frame that did not load. */
  code: ChatErrorCode | 'setup';
  /** What went wrong, in words for the developer. */
  message: string;
  /** The HTTP status. */
  status?: number;
}

export interface EmbedEvents {
  /** The chat, or its button if it is closed, is on the page. A listener that is added later is still called. */
  ready: void;
  /** The panel has opened, or closed. */
  open: void;
  close: void;
  /** A user's message as it is sent, and a reply once it has ended. */
  message: Message;
  /** Without a listener, errors are logged to the console. */
  error: EmbedError;
  /** The user's details, or `null` when the chat forgets the user. */
  identity: Identity | null;
  /** The consent record, or `null` when consent is declined or withdrawn. */
  consent: ConsentRecord | null;
  /** A thumb was pressed. `null` takes it back. */
  feedback: { feedback: 'up' | 'down' | null; message: MessageInput };
}

type EmbedListener<Name extends keyof EmbedEvents> = (detail: EmbedEvents[Name]) => void;

/** Controls one embedded chat. It can be used at once: calls wait, in order, for the chat's code. */
export interface EmbedHandle {
  readonly version: string;
  isReady: () => boolean;
  open: () => void;
  close: () => void;
  toggle: () => void;
  /** Waits for the reply to any earlier `send`. Resolves when its own reply ends, even in failure. */
  send: (input: SendInput) => Promise<void>;
  stop: () => void;
  /** Replaces the context set by earlier calls. */
  setContext: (context: PageContext) => void;
  /** Adds a message that the backend sees from the next turn on, and the user never does. */
  addNote: (content: string) => void;
  /** Resolves to whether the server took it. */
  updateContact: (contact: Contact) => Promise<boolean>;
  setSuggestions: (suggestions: readonly Choice[]) => void;
  /** Changes the options that it names. `mode`, `frameUrl` and `shadow` restart the chat. */
  setOptions: (options: EmbedOptions) => void;
  /** Forgets the person: their messages, details, consent and what is stored. */
  reset: () => void;
  /** Aborts its requests, and takes it off the page. Later calls do nothing. */
  destroy: () => void;
  /** Returns a function that stops listening. */
  on: <Name extends keyof EmbedEvents>(name: Name, listener: EmbedListener<Name>) => () => void;
  off: <Name extends keyof EmbedEvents>(name: Name, listener: EmbedListener<Name>) => void;
}

/** `window.Confab`. The handle's members go to the first chat, and wait for one if there is none. */
export interface EmbedGlobal extends EmbedHandle {
  /** Adds a chat to `element`, by default the body. An element that declares one takes the options. */
  init: (options: EmbedOptions & { element?: Element | string }) => EmbedHandle;
  /** Runs `call`. Before the script has loaded, use an array: `(window.Confab ||= []).push(call)`. */
  push: (call: (confab: EmbedGlobal) => void) => void;
}
