import { keyOf, type KeyValues } from './key-values';
import { isThread, parseRecord, unreadable } from './records';
import { FORMAT_VERSION, type StoredMessage, type StoredThread, type ThreadStore } from './types';
import { indexing, searchThreads, wordsKey } from './word-index';

const KINDS = ['thread', 'message', 'words'];

/** One record for each thread and one for each message, so saving a reply never rewrites its thread. */
export function keyValueStore(data: KeyValues): ThreadStore {
  const records = async (...steps: string[]) => (await data.values(keyOf(...steps))).map(parseRecord);

  return {
    isLocal: true,

    async list({ query }, options) {
      const all = await records(options.scope, 'thread');
      return {
        threads: query
          ? await searchThreads(data, all.filter(isThread), query, options)
          : (all as StoredThread[]),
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
      const hasText = messages.length > 0 || removed.length > 0;
      const keyOfMessage = (id: string) => keyOf(scope, 'message', thread.id, id);
      await data.update(keyOf(scope, 'thread', thread.id), merge, [
        ...messages.map((record): [string, string] => [
          keyOfMessage(record.message.id),
          JSON.stringify(record),
        ]),
        ...removed.map((id): [string] => [keyOfMessage(id)]),
        ...(hasText ? [[wordsKey(scope, thread.id)] satisfies [string]] : []),
      ]);
      // The next search makes up for a failure here.
      if (hasText && !messages.some(({ message }) => message.status === 'streaming'))
        data.cache?.derive([indexing(scope, thread.id)]).catch(() => {});
    },

    async remove(id, { scope }) {
      await Promise.all(KINDS.map((kind) => data.delete(keyOf(scope, kind, id))));
    },

    async clear({ scope }) {
      await Promise.all(KINDS.map((kind) => data.delete(keyOf(scope, kind))));
    },
  };
}
