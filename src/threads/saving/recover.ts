// Brings into a user's scope what earlier visits left outside it: in a journal, or in the scope of a form's answer.
import { removeDeviceRecords } from '../device';
import { openView, type ViewState } from '../view-state';
import { stillMissing } from './changes';
import type { Change } from './edits';
import { readJournals } from './journal';
import { createReader, type Reader } from './reader';
import type { ScopedStore } from './scoped-store';

interface Target {
  reader: Reader;
  save: (change: Change) => void;
  whenSaved: (id: string) => Promise<void>;
  signal: AbortSignal;
}

/** Resolves once the changes are queued. `onStored` runs when the store has them all, so the source can go. */
async function recover(
  { reader, save, whenSaved, signal }: Target,
  changes: Change[],
  onStored: () => unknown,
) {
  const queued = await Promise.all(
    changes.map((change) =>
      reader.read(change.thread.id, signal, (stored, failure) => {
        const missing = failure ? undefined : stillMissing(stored, change);
        if (missing) save(missing);
        return !failure;
      }),
    ),
  );
  if (!queued.every(Boolean)) return;
  void Promise.all(changes.map(({ thread }) => whenSaved(thread.id))).then(
    () => signal.aborted || onStored(),
  );
}

export async function replayJournals(scope: string, target: Target): Promise<void> {
  for (const { changes, remove } of readJournals(scope)) await recover(target, changes, remove);
}

/** Copies the place and the drafts of a visitor's first visit, where `view` has none. */
export function copyView(from: ScopedStore, view: ViewState): void {
  const earlier = openView(from.scope, from.report);
  const { threadId, isOpen } = earlier.place();
  if (!view.place().threadId) view.setPlace(threadId, isOpen);
  for (const id of earlier.draftIds())
    if (!view.draft(id)) view.setDraft(id, earlier.draft(id), earlier.mentions(id));
  if (!view.model() && earlier.model()) view.setModel(earlier.model());
}

/** Moves the threads of a visitor's first visit. A store on a server goes by its session, and has nothing to move. */
export async function moveThreads(from: ScopedStore, target: Target): Promise<void> {
  if (!from.isLocal()) {
    const changes = readJournals(from.scope).flatMap((entry) => entry.changes);
    return recover(target, changes, () => removeDeviceRecords(from.scope));
  }
  const reader = createReader(from, () => undefined);
  const page = await reader.list({}, target.signal);
  const threads = await Promise.all(
    (page?.threads ?? []).map(({ id }) => reader.read(id, target.signal, (thread) => thread)),
  );
  const changes = threads.flatMap((thread) => (thread ? { ...thread, removed: [] } : []));
  const isComplete = page && !page.cursor && changes.length === threads.length;
  // One by one, so that a record that could not be read is left as it is.
  async function removeMoved() {
    for (const { thread } of changes) await from.change((store, options) => store.remove(thread.id, options));
    if (isComplete && !readJournals(from.scope).length) removeDeviceRecords(from.scope);
  }
  await recover(target, changes, () => removeMoved().catch(from.report));
  await replayJournals(from.scope, target);
}
