'use client';
import { createContext } from 'react';
import type { FilePart } from '../../core/message';
import { useRootContext } from '../../internal/hooks/parts';
import type { Register } from '../../internal/hooks/use-registry';
import type { ComposerInputAddOn } from './input-add-on';
import type { CommandRunner } from './use-command-runner';
import type { DraftMentions } from './use-draft-mentions';

/** What `useComposer()` returns. Its functions never change, and act on the composer as it is when called. */
export interface ComposerState {
  /** What the field shows. */
  text: string;
  setText: (text: string) => void;
  /** What the add-ons have attached. */
  files: readonly FilePart[];
  /** Sends the text and the files, if they can be sent, and clears them. A text that names a command runs it. */
  send: () => void;
  /** Stops the reply. */
  stop: () => void;
  /** Puts the focus in the field. */
  focus: () => void;
  /** There is something to send, and nothing holds it back. */
  canSend: boolean;
  /** A reply is running. */
  busy: boolean;
  disabled: boolean;
  /** The length of the text in characters, as the limit counts them. */
  length: number;
  maxLength: number;
  /** The field, once it is mounted. */
  input: HTMLTextAreaElement | null;
  /** Where an add-on shows its files and errors, with `createPortal`. There is always one, once mounted. */
  tray: HTMLElement | null;
  /** The text is the composer's own or its parent's, and not the chat's draft. */
  hasOwnText: boolean;
}

export interface Attached {
  files: readonly FilePart[];
  pending: boolean;
  onSent: () => void;
}

/** What only our own parts need. */
export interface ComposerWiring {
  stacked: boolean;
  /** The id of the counter, while one is shown. */
  counterId: string | undefined;
  hasStop: boolean;
  setInput: (input: HTMLTextAreaElement | null) => void;
  setTray: (tray: HTMLElement | null) => void;
  onType: (text: string) => void;
  /** Takes the field's text as an IME starts to compose, and nothing as it ends. */
  onCompose: (text: string | undefined) => void;
  registerFiles: Register<Attached>;
  inputAddOns: readonly ComposerInputAddOn[];
  registerInput: Register<ComposerInputAddOn>;
  mentions: DraftMentions;
  commands: CommandRunner;
  /** `false` stands for a counter that has nothing to show yet. */
  registerCounter: Register<string | false>;
  registerStop: Register<true>;
}

export const ComposerContext = createContext<{ state: ComposerState; wiring: ComposerWiring } | undefined>(
  undefined,
);

export const useComposerContext = (user: string) =>
  useRootContext(ComposerContext, user, '<ComposerRoot> or <Composer>');
