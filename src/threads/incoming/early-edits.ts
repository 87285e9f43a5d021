// Another tab may rate or update a reply that this tab is still writing. The next save here would undo that.
import type { ChatHandle } from '../../core/chat/types';
import { knownChanges } from '../../core/live-event';
import { mapMessages } from '../../core/live/tree';
import type { Change, MessageEdit } from '../saving/edits';
import { nodesOf } from '../tree';

function repeatEdit<T>(chat: ChatHandle<T>, { id, fields = {} }: MessageEdit) {
  const { store } = chat.internals.core;
  const shown = nodesOf(store.get()).find(({ message }) => message.id === id)?.message;
  if (!shown) return;
  const feedback = fields.feedback ?? undefined;
  if ('feedback' in fields && feedback !== shown.feedback)
    store.set(
      mapMessages(store.get(), (message) => (message === shown ? { ...message, feedback } : message)),
    );
  // Both tabs hear a server's updates, so this one may have a later one already.
  if ((fields.updatedAt ?? 0) > (shown.updatedAt ?? 0)) chat.updateMessage(id, knownChanges(fields));
}

/** Makes such edits again as this tab's own, so that it saves them too. Returns the rest of `change`. */
export function adoptEarlyEdits<T>(
  chat: ChatHandle<T>,
  change: Change,
  hasWritten: (id: string) => boolean,
): Change {
  const early = change.edits?.filter(({ id, isEarly }) => isEarly && hasWritten(id)) ?? [];
  for (const edit of early) repeatEdit(chat, edit);
  return { ...change, edits: change.edits?.filter((edit) => !early.includes(edit)) };
}
