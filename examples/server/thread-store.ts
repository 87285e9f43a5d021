import { HTTPException } from 'hono/http-exception';
import type { z } from 'zod';
import { DAY, type Store, type Writes } from './store';
import type { changeSchema } from './threads';

type Change = z.infer<typeof changeSchema>;
type Messages = Change['messages'];
type Thread = Change['thread'] & { updatedAt: number };
/** A person's threads, newest first, each with the characters that it takes up and when it expires. */
type Index = { thread: Thread; size: number; until: number }[];

const PAGE_SIZE = 30;
const MAX_THREADS = 1_000;
const MAX_THREAD_SIZE = 2_000_000;
const MAX_TOTAL_SIZE = 20_000_000;
const LIFETIME = 30 * DAY;

const newestFirst = (a: Thread, b: Thread) =>
  b.updatedAt - a.updatedAt || (a.id < b.id ? -1 : +(a.id > b.id));
const fold = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .toLowerCase();
const tooLarge = (message: string) => new HTTPException(413, { message });

/** Each person's threads: an index, and the messages of each thread under a key of its own. */
export function createThreads(store: Store) {
  const keyOf = (personId: string, id: string) => `thread:${personId}:${id}`;
  const messagesOf = async (personId: string, id: string) =>
    (await store.values.get<Messages>(keyOf(personId, id))) ?? [];
  const live = (index: Index = []) => index.filter(({ until }) => until > Date.now());
  const indexOf = async (personId: string) => live(await store.values.get<Index>(`threads:${personId}`));

  /** Every change goes through the index, so one person's changes happen one at a time. */
  const change = (personId: string, work: (index: Index, writes: Writes) => Promise<Index>) =>
    store.update<Index>(`threads:${personId}`, (index, writes) => work(live(index), writes), LIFETIME);

  async function merge(personId: string, index: Index, given: Change, writes: Writes) {
    const { thread: changed, messages, removed } = given;
    const { id } = changed;
    const others = index.filter(({ thread }) => thread.id !== id);
    const old = index.find(({ thread }) => thread.id === id)?.thread;
    const thread = { version: 1 as const, title: '', updatedAt: Date.now(), ...old, ...changed };
    const byId = new Map((await messagesOf(personId, id)).map((record) => [record.message.id, record]));
    for (const gone of removed) byId.delete(gone);
    for (const record of messages) byId.set(record.message.id, record);

    const kept = [...byId.values()];
    const size = JSON.stringify(kept).length;
    if (size > MAX_THREAD_SIZE)
      throw tooLarge(`A thread holds ${MAX_THREAD_SIZE} characters. Start a new one.`);
    if (
      others.length >= MAX_THREADS ||
      others.reduce((sum, other) => sum + other.size, size) > MAX_TOTAL_SIZE
    ) {
      throw tooLarge(
        `A person has room for ${MAX_THREADS} threads and ${MAX_TOTAL_SIZE} characters. Delete some.`,
      );
    }
    writes.set(keyOf(personId, id), kept);
    return [...others, { thread, size, until: Date.now() + LIFETIME }].sort((a, b) =>
      newestFirst(a.thread, b.thread),
    );
  }

  return {
    /** The cursor is a place in the order and not a count, so a thread that is added or deleted shifts no page. */
    async list(personId: string, query: string, cursor?: string) {
      const [, time, id = ''] = /^(\d+):(.+)/s.exec(cursor ?? '') ?? [];
      const words = fold(query).split(/\s+/).filter(Boolean);
      const threads: Thread[] = [];
      for (const { thread } of await indexOf(personId)) {
        if (cursor && newestFirst(thread, { id, updatedAt: Number(time) }) <= 0) continue;
        const messages = words.length ? await messagesOf(personId, thread.id) : [];
        const text = fold([thread.title, ...messages.map(({ message }) => message.content)].join('\n'));
        if (!words.every((word) => text.includes(word))) continue;
        const last = threads[PAGE_SIZE - 1];
        if (last) return { threads, cursor: `${last.updatedAt}:${last.id}` };
        threads.push(thread);
      }
      return { threads };
    },

    async read(personId: string, id: string) {
      const thread = (await indexOf(personId)).find(({ thread }) => thread.id === id)?.thread;
      return thread && { thread, messages: await messagesOf(personId, id) };
    },

    write: (personId: string, given: Change) =>
      change(personId, (index, writes) => merge(personId, index, given, writes)),

    /** Puts a message at the end of a thread, if that thread is stored. */
    append: (personId: string, id: string, message: Messages[number]['message']) =>
      change(personId, async (index, writes) => {
        const old = index.find(({ thread }) => thread.id === id)?.thread;
        if (!old) return index;
        const thread = { id, headId: message.id, updatedAt: Date.now() };
        const messages = [{ version: 1 as const, parentId: old.headId ?? null, message }];
        return merge(personId, index, { thread, messages, removed: [] }, writes);
      }),

    remove: (personId: string, id: string) =>
      change(personId, async (index, writes) => {
        writes.set(keyOf(personId, id), undefined);
        return index.filter(({ thread }) => thread.id !== id);
      }),
  };
}

export type Threads = ReturnType<typeof createThreads>;
