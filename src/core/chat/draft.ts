import type { FilePart, Message } from '../message';
import { mentionsIn, mentionsOf, type Mention } from './mentions';

/** The key of a file that `Attachments` holds, or a file that came back from an unsent message. */
export type DraftFile = string | FilePart;

export interface Draft {
  draft: string;
  draftFiles: readonly DraftFile[];
  draftMentions: readonly Mention[];
}

export const EMPTY_DRAFT: Draft = { draft: '', draftFiles: [], draftMentions: [] };

export const joinTexts = (...texts: string[]) => texts.filter(Boolean).join('\n\n');

/** Puts messages that will not be sent back in the draft, ahead of what it holds. */
export function returnToDraft(
  messages: readonly Message[],
  { draft, draftFiles, draftMentions }: Draft,
): Draft {
  const files = messages.flatMap(({ parts }) => parts.filter((part) => part.type === 'file'));
  return {
    draft: joinTexts(...messages.map(({ content }) => content), draft),
    draftFiles: files.length ? [...files, ...draftFiles] : draftFiles,
    draftMentions: [...messages.flatMap(mentionsOf), ...mentionsIn(draft, draftMentions)],
  };
}
