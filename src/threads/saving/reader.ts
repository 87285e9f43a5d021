import { ChatError } from '../../core/errors';
import { isMessage, isNewer, isThread, unreadable } from '../stores/records';
import { applyChange, combine, type Thread } from './changes';
import type { Change } from './edits';
import type { ScopedStore } from './scoped-store';

const RETRY_DELAYS_MS = [250, 1_000];
const TIMEOUT_MS = 30_000;

/** `damaged` would fail the same way again. `failed` may not. */
export type ReadFailure = 'damaged' | 'failed';

/** Resolves early if `signal` aborts. */
export function delay(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal.aborted ? 0 : ms);
    signal.addEventListener('abort', end);
  });
}

const isDamage = (thrown: unknown) => thrown instanceof ChatError && thrown.code === 'storage';

/** Reads run beside writes, so each result is brought up to date with the changes that the store may have missed. */
export function createReader(store: ScopedStore, unsaved: (id: string) => Change | undefined) {
  const reads = new Set<{ id: string; change?: Change; isRemoved?: boolean }>();

  async function readOnce(id: string, signal: AbortSignal): Promise<Thread | undefined> {
    const found = await store.read((from, options) => from.read(id, { ...options, signal }));
    if (!found) return undefined;
    const records = [found.thread, ...found.messages];
    if (!isThread(found.thread) || records.some(isNewer)) throw unreadable(`The thread "${id}"`, records);
    const messages = found.messages.filter(isMessage);
    if (messages.length < found.messages.length)
      store.report(unreadable(`A message in the thread "${id}"`, []));
    return { thread: found.thread, messages };
  }

  async function readWithRetries(id: string, signal: AbortSignal) {
    for (const ms of RETRY_DELAYS_MS) {
      try {
        return await readOnce(id, signal);
      } catch (thrown) {
        // A thread that has never been stored is whole in memory.
        if (isDamage(thrown) || applyChange(undefined, unsaved(id))) throw thrown;
        await delay(ms, signal);
        signal.throwIfAborted();
      }
    }
    return readOnce(id, signal);
  }

  return {
    /** Calls `onRead` at once with the result, so that no change can fall between the two. Not if `signal` aborts. */
    async read<Result>(
      id: string,
      signal: AbortSignal,
      onRead: (thread: Thread | undefined, failure?: ReadFailure) => Result,
    ): Promise<Result | undefined> {
      const read: { id: string; change?: Change; isRemoved?: boolean } = { id, change: unsaved(id) };
      const done = new AbortController();
      const either = AbortSignal.any([signal, done.signal]);
      const timeout = delay(TIMEOUT_MS, either).then(() => {
        throw new Error(`The thread "${id}" was not read in ${TIMEOUT_MS / 1000} seconds.`);
      });
      let stored: Thread | undefined;
      let failure: ReadFailure | undefined;
      reads.add(read);
      try {
        stored = await Promise.race([readWithRetries(id, either), timeout]);
      } catch (thrown) {
        failure = isDamage(thrown) ? 'damaged' : 'failed';
        if (!signal.aborted) store.report(thrown);
      }
      reads.delete(read);
      done.abort();
      if (signal.aborted) return undefined;
      return onRead(applyChange(read.isRemoved ? undefined : stored, read.change), failure);
    },

    /** Resolves to nothing if it fails. */
    async list(request: { query?: string; cursor?: string }, signal: AbortSignal) {
      try {
        const { threads, cursor } = await store.read((from, options) =>
          from.list(request, { ...options, signal }),
        );
        const faulty = threads.filter((thread) => !isThread(thread));
        if (faulty.length) store.report(unreadable('A stored thread', faulty));
        return { threads: threads.filter(isThread), cursor };
      } catch (thrown) {
        if (!signal.aborted) store.report(thrown);
        return undefined;
      }
    },

    noteChange(change: Change) {
      for (const read of reads) if (read.id === change.thread.id) read.change = combine(read.change, change);
    },

    noteRemoval(id: string) {
      for (const read of reads)
        if (read.id === id) Object.assign(read, { change: undefined, isRemoved: true });
    },
  };
}

export type Reader = ReturnType<typeof createReader>;
