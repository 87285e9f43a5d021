import { isMessage, isThread, matches, parseRecord, unreadable } from './records';
import type { StoredMessage, StoredThread, ThreadStore } from './types';

/** Text under string keys. It is all that a store in the browser needs. */
export interface KeyValues {
  /** The values of every key that starts with `prefix`. */
  values: (prefix: string) => Promise<string[]>;
  /** Sets `key` from what it holds, and sets or deletes `others`, as one step where that is possible. */
  update: (
    key: string,
    change: (text?: string) => string,
    others: [key: string, text?: string][],
  ) => Promise<void>;
  delete: (prefix: string) => Promise<void>;
}

/** Each step is a JSON string, so no id can be mistaken for the start of another. */
export const keyOf = (...steps: string[]) =>
  `confab:${steps.map((step) => `${JSON.stringify(step)}:`).join('')}`;

/** One record for each thread and one for each message, so saving a reply never rewrites its thread. */
export function keyValueStore(data: KeyValues): ThreadStore {
  const records = async (...steps: string[]) => (await data.values(keyOf(...steps))).map(parseRecord);

  async function mentions(scope: string, { id, title }: StoredThread, query: string): Promise<boolean> {
    const messages = (await records(scope, 'message', id))
      .filter(isMessage)
      .filter(({ message }) => !message.hidden);
    return matches(
      [title, ...messages.map(({ message }) => message.label ?? message.content)].join('\n'),
      query,
    );
  }

  return {
    async list({ query }, { scope }) {
      const all = await records(scope, 'thread');
      if (!query) return { threads: all as StoredThread[] };
      const threads = all.filter(isThread);
      const found = await Promise.all(threads.map((thread) => mentions(scope, thread, query)));
      return { threads: threads.filter((_, index) => found[index]) };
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
        const stored = text === undefined ? undefined : parseRecord(text);
        if (stored !== undefined && !isThread(stored))
          throw unreadable(`The thread "${thread.id}"`, [stored]);
        return JSON.stringify({ ...stored, ...thread });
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

    clear: ({ scope }) => data.delete(keyOf(scope)),
  };
}
