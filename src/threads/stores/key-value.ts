import { isMessage, isThread, parseRecord, unreadable } from './records';
import { missingFrom, wordsOf } from './search';
import {
  FORMAT_VERSION,
  type StoredMessage,
  type StoredThread,
  type StoreOptions,
  type ThreadStore,
} from './types';

/** Text under string keys. It is all that a store in the browser needs. */
export interface KeyValues {
  /** The values of every key that starts with `prefix`. */
  values: (prefix: string) => Promise<string[]>;
  /** Calls `visit` with every entry under `prefix`. It lets writes in as it goes, and rejects if `signal` aborts. */
  scan: (prefix: string, visit: (key: string, text: string) => void, signal: AbortSignal) => Promise<void>;
  /** Sets `key` to any text that `change` returns, and sets or deletes `others`, as one step where that is possible. */
  update: (
    key: string,
    change: (text?: string) => string | undefined,
    others: [key: string, text?: string][],
  ) => Promise<void>;
  delete: (prefix: string) => Promise<void>;
}

/** Each step is a JSON string, so no id can be mistaken for the start of another. */
export const keyOf = (...steps: string[]) =>
  `confab:${steps.map((step) => `${JSON.stringify(step)}:`).join('')}`;

const FIRST_STEP = /^"(?:[^"\\]|\\.)*"/;

/** One record for each thread and one for each message, so saving a reply never rewrites its thread. */
export function keyValueStore(data: KeyValues): ThreadStore {
  const records = async (...steps: string[]) => (await data.values(keyOf(...steps))).map(parseRecord);

  /** One pass over all the messages: a request for each thread would take many times as long. */
  async function search(threads: StoredThread[], query: string, { scope, signal }: StoreOptions) {
    const words = wordsOf(query);
    const prefix = keyOf(scope, 'message');
    /** The words yet to be found, by thread id as it stands in a key. */
    const missing = new Map(
      threads.map(({ id, title = '' }) => [JSON.stringify(id), missingFrom(title, words)]),
    );

    function visit(key: string, text: string) {
      const id = FIRST_STEP.exec(key.slice(prefix.length))?.[0] ?? '';
      const wanted = missing.get(id);
      const record = wanted?.length ? parseRecord(text) : undefined;
      if (!wanted || !isMessage(record) || record.message.hidden) return;
      missing.set(id, missingFrom(record.message.label ?? record.message.content, wanted));
    }

    await data.scan(prefix, visit, signal);
    return threads.filter(({ id }) => missing.get(JSON.stringify(id))?.length === 0);
  }

  return {
    isLocal: true,

    async list({ query }, options) {
      const all = await records(options.scope, 'thread');
      return {
        threads: query ? await search(all.filter(isThread), query, options) : (all as StoredThread[]),
      };
    },

    async read(id, { scope }) {
      const [thread] = await records(scope, 'thread', id);
      if (thread === undefined) return undefined;
      return {
        thread: thread as StoredThread,
        messages: (await records(scope, 'message', id)) as StoredMessage[],
      };
    },

    async write({ thread, messages, removed }, { scope }) {
      function merge(text?: string) {
        // A rename of a thread that another tab has just deleted must not leave half a record.
        if (text === undefined && thread.updatedAt === undefined && !messages.length) return undefined;
        const stored = text === undefined ? undefined : parseRecord(text);
        if (stored !== undefined && !isThread(stored))
          throw unreadable(`The thread "${thread.id}"`, [stored]);
        return JSON.stringify({ version: FORMAT_VERSION, updatedAt: Date.now(), ...stored, ...thread });
      }
      const keyOfMessage = (id: string) => keyOf(scope, 'message', thread.id, id);
      await data.update(keyOf(scope, 'thread', thread.id), merge, [
        ...messages.map((record): [string, string] => [
          keyOfMessage(record.message.id),
          JSON.stringify(record),
        ]),
        ...removed.map((id): [string] => [keyOfMessage(id)]),
      ]);
    },

    async remove(id, { scope }) {
      await Promise.all([data.delete(keyOf(scope, 'thread', id)), data.delete(keyOf(scope, 'message', id))]);
    },

    async clear({ scope }) {
      await Promise.all([data.delete(keyOf(scope, 'thread')), data.delete(keyOf(scope, 'message'))]);
    },
  };
}
