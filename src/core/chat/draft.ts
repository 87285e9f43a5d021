import type { FilePart, Message } from '../message';

/** The key of a file that `Attachments` holds, or a file that came back from an unsent message. */
export type DraftFile = string | FilePart;

export interface Draft {
  draft: string;
  draftFiles: readonly DraftFile[];
}

export const EMPTY_DRAFT: Draft = { draft: '', draftFiles: [] };

export const joinTexts = (...texts: string[]) => texts.filter(Boolean).join('\n\n');

/** Puts messages that will not be sent back in the draft, ahead of what it holds. */
export function returnToDraft(messages: readonly Message[], { draft, draftFiles }: Draft): Draft {
  const files = messages.flatMap(({ parts }) => parts.filter((part) => part.type === 'file'));
  return {
    draft: joinTexts(...messages.map(({ content }) => content), draft),
    draftFiles: files.length ? [...files, ...draftFiles] : draftFiles,
  };
}
