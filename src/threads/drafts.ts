import { EMPTY_DRAFT, joinTexts, type Draft, type DraftFile } from '../core/chat/draft';
import { mentionsIn, mentionsOf } from '../core/chat/mentions';
import type { ChatInternals } from '../core/chat/types';
import type { ViewState } from './view-state';

/** The key of a thread that is not stored yet. */
export const NEW_THREAD = '';

interface DraftsHost<T> {
  internals: ChatInternals<T>;
  view: ViewState;
  /** Unsent files, by thread. They last as long as the page. */
  files: Map<string, readonly DraftFile[]>;
}

/** Keeps each draft with its thread. The thread whose draft is in the composer is also where a reload returns to. */
export function createDrafts<T>({ internals, view, files }: DraftsHost<T>) {
  /** The thread that the composer belongs to. */
  let key: string | undefined;
  /** What is stored for it. */
  let stored = '';
  let storedMentions = '[]';
  /** What it held when it was opened, before this user typed. */
  let inherited = '';

  const shown = () => internals.thread.getState();
  /** A message that waits for its thread is stored with the draft, so that a reload does not lose it. */
  const unfiledText = () => joinTexts(...internals.lifecycle.unfiledMessages().map(({ content }) => content));

  function store(text: string) {
    const unfiled = internals.lifecycle.unfiledMessages().flatMap(mentionsOf);
    const mentions = mentionsIn(text, [...unfiled, ...shown().draftMentions]);
    const json = JSON.stringify(mentions);
    if (key !== undefined && (text !== stored || json !== storedMentions))
      view.setDraft(key, text, mentions, stored);
    [stored, storedMentions] = [text, json];
  }

  function load(next: string): Draft {
    key = next;
    stored = inherited = view.draft(next);
    const draftMentions = view.mentions(next);
    storedMentions = JSON.stringify(draftMentions);
    const draftFiles = files.get(next) ?? [];
    files.delete(next);
    const waiting = unfiledText();
    const holdsWaiting = waiting && (stored === waiting || stored.startsWith(`${waiting}\n\n`));
    return { draft: holdsWaiting ? stored.slice(waiting.length + 2) : stored, draftFiles, draftMentions };
  }

  function putAway() {
    if (key !== undefined) files.set(key, shown().draftFiles);
  }

  return {
    key: () => key,
    putAway,

    note() {
      if (key === undefined) return;
      view.setPlace(key || undefined, shown().isOpen);
      store(joinTexts(unfiledText(), shown().draft));
    },

    switchTo(next: string): Draft {
      store(shown().draft);
      putAway();
      return load(next);
    },

    carryTo(next: string): Draft {
      const { draft, draftFiles, draftMentions } = shown();
      if (next === key) return { draft, draftFiles, draftMentions };
      store('');
      const found = load(next);
      return {
        draft: found.draft.includes(draft) ? found.draft : joinTexts(found.draft, draft),
        draftFiles: [...new Set([...found.draftFiles, ...draftFiles])],
        draftMentions: [...found.draftMentions, ...draftMentions],
      };
    },

    /** The new thread has been stored, under `id`. */
    rename(id: string) {
      store('');
      key = id;
    },

    /** For a guest who signs in. Text that they have not touched may be an earlier visitor's, and stays. */
    takeOut(isTheirThread: boolean): Draft {
      const { draft, draftFiles, draftMentions } = shown();
      const isTheirs = isTheirThread || draft !== inherited;
      store(isTheirs ? '' : draft);
      if (isTheirThread) view.setPlace(undefined, shown().isOpen);
      return isTheirs ? { draft, draftFiles, draftMentions } : { ...EMPTY_DRAFT, draftFiles };
    },

    /** Returns a function that puts it back. */
    remove(id: string) {
      const [text, mentions, draftFiles = []] = [view.draft(id), view.mentions(id), files.get(id)];
      files.delete(id);
      if (text) view.setDraft(id, '');
      return () => {
        files.set(id, draftFiles);
        if (text) view.setDraft(id, joinTexts(text, view.draft(id)), [...mentions, ...view.mentions(id)]);
      };
    },
  };
}
