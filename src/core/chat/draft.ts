export interface Draft {
  draft: string;
  /** The keys of the files that are attached to it. `Attachments` holds the files. */
  draftFiles: readonly string[];
}

export const EMPTY_DRAFT: Draft = { draft: '', draftFiles: [] };

export const joinTexts = (...texts: string[]) => texts.filter(Boolean).join('\n\n');
