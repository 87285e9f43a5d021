import type { Chunk } from '../../../core/chunk';
import { chunksOf, isCall, isSubagents, startsStep, type CallEntry, type Entry } from './entries';

/** What this call has sent so far, in a form that the server can revise. */
export function createTranscript() {
  let entries: Entry[] = [];
  // Calls made side by side stay in one step, even though a replay knows all their results at once.
  const stepStarts = new Set<string>();
  const keyOf = ({ kind, id }: Entry) => `${kind} ${id}`;
  const seen = new Set<string>();

  function* add(entry: Entry): Generator<Chunk> {
    const key = keyOf(entry);
    const previous = entries.filter((each) => !isSubagents(each)).findLast(isCall);
    const isSibling = isCall(entry) && entry.messageId && entry.messageId === previous?.messageId;
    const isModels = entry.kind !== 'activity' && !isSubagents(entry);
    if (!seen.has(key) && isModels && !isSibling && startsStep(entries)) stepStarts.add(key);
    seen.add(key);
    entries.push(entry);
    if (stepStarts.has(key)) yield { type: 'step' };
    yield* chunksOf(entry);
  }

  return {
    add,
    all: (): readonly Entry[] => entries,
    calls: (): CallEntry[] => entries.filter(isCall),

    find<Kind extends Entry['kind']>(kind: Kind, id: string | undefined) {
      return entries.findLast((entry) => entry.kind === kind && entry.id === id) as
        (Entry & { kind: Kind }) | undefined;
    },

    /** Makes `next` the transcript. It retracts only if something already shown has changed. */
    *revise(next: readonly Entry[]): Generator<Chunk> {
      const shown = (entry: Entry | undefined) => entry && JSON.stringify(chunksOf(entry));
      if (entries.some((entry, index) => shown(entry) !== shown(next[index]))) {
        entries = [];
        yield { type: 'replace' };
      }
      for (const entry of next.slice(entries.length)) yield* add(entry);
    },
  };
}

export type Transcript = ReturnType<typeof createTranscript>;
