'use client';
import { createContext, useContext, type RefObject } from 'react';
import type { FilePart } from '../../core/message';

export interface Attached {
  files: readonly FilePart[];
  /** A file is uploading or has failed, so the message must wait. */
  isPending: boolean;
  onSent: () => void;
}

/** What a `Composer` lends to the add-ons among its children. */
interface ComposerLink {
  /** A place above the text. */
  tray: HTMLElement | null;
  input: RefObject<HTMLTextAreaElement | null>;
  disabled?: boolean;
  /** Its text is its own or its parent's, and not the chat's draft. */
  hasOwnText: boolean;
  setText: (text: string) => void;
  setAttached: (attached: Attached | undefined) => void;
}

export const ComposerContext = createContext<ComposerLink | undefined>(undefined);

export function useComposer(name: string): ComposerLink {
  const link = useContext(ComposerContext);
  if (!link) throw new Error(`<${name}> must be a child of <Composer>.`);
  return link;
}
