import { DONE, type Frame } from '../frame';
import type { ReplyStore } from '../socket/reply-store';
import type { Broker, PushListener, ReplyKey } from './types';

const replyKey = ({ person, id }: ReplyKey) => `reply:${JSON.stringify([person, id])}`;
const answerKey = (person: string, messageId: string) => `answer:${JSON.stringify([person, messageId])}`;

/** The broker for one process. Only finished replies go to `store`. */
export function memoryBroker(store: ReplyStore): Broker {
  const listeners = new Set<PushListener>();

  async function load(reply: ReplyKey) {
    const stored = await store.get(replyKey(reply));
    return stored ? (JSON.parse(stored) as Frame[]) : undefined;
  }

  async function save(reply: ReplyKey, frames: Frame[] | undefined, keepFor: number) {
    if (frames) await store.set(replyKey(reply), JSON.stringify(frames), keepFor);
  }

  return {
    claim: async (reply, { keepFor }) =>
      (await load(reply)) ?? { write() {}, end: (frames) => save(reply, frames, keepFor) },
    read: async (reply) => (await load(reply)) ?? [DONE],
    async stop() {},
    cancel: (reply, keepFor) => save(reply, [DONE], keepFor),
    async setAnswer({ person, id, messageId }, keepFor) {
      const earlier = await store.get(answerKey(person, messageId));
      await store.set(answerKey(person, messageId), id, keepFor);
      return earlier;
    },
    getAnswer: async (person, messageId) => store.get(answerKey(person, messageId)),
    publish: (person, frame) => listeners.forEach((listener) => listener(person, frame)),
    subscribe: (listener) => void listeners.add(listener),
  };
}
