/** Tells the user that a model does not get a file as it was attached. */
export interface FileNote {
  name?: string;
  /**
   * - `unreadable`: the model gets only its name.
   * - `cut`: the model gets only its start.
   * - `guessed`: its encoding was guessed.
   * - `omitted`: it no longer fits in the request.
   * - `refused`: the model refused a request that held it.
   */
  reason: 'unreadable' | 'cut' | 'guessed' | 'omitted' | 'refused';
  /** For `guessed`: a piece of the text, as it was read. */
  sample?: string;
  /** For `omitted` and `refused`: which part of which message it is. */
  key?: string;
}

/** A reply's `metadata` holds notes under two keys, since the browser and the server may each add some. */
type NotesKey = 'fileNotes' | 'omittedFiles';

const REASONS: readonly unknown[] = ['unreadable', 'cut', 'guessed', 'omitted', 'refused'];

/** Any server can write metadata, so whatever is not a note is skipped. */
export function fileNotesIn(metadata: Readonly<Record<string, unknown>> | undefined, key: NotesKey) {
  const notes = metadata?.[key];
  if (!Array.isArray(notes)) return [];
  return notes.filter((note: Partial<FileNote> | null): note is FileNote => REASONS.includes(note?.reason));
}
