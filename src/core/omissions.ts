import { fileNotesIn, type FileNote } from './files/file-note';
import type { Message } from './message';

/** What a backend left out of a request. The reply's `metadata` has it, for the user to see and later turns to skip. */
export interface Omissions {
  omittedFiles?: FileNote[];
  /** Their ids. */
  omittedMessages?: string[];
}

export function omissionsIn(metadata: Message['metadata']): Required<Omissions> {
  const ids = metadata?.omittedMessages;
  return {
    omittedFiles: fileNotesIn(metadata, 'omittedFiles'),
    omittedMessages: Array.isArray(ids) ? (ids as string[]) : [],
  };
}
