import { memoryReplies, type ReplyStore } from '../socket/reply-store';
import { memoryBroker } from './memory';
import type { RedisBroker } from './redis';
import type { Broker } from './types';

/** The broker for a handler's `broker` and `replies` options. */
export function chooseBroker(broker?: RedisBroker, replies?: ReplyStore | boolean): Broker {
  const store = replies === true ? undefined : replies;
  if (!broker) return memoryBroker(store || memoryReplies());
  if (!broker.internals) throw new TypeError('`broker` takes redisBroker(client), not the client itself.');
  if (store) throw new TypeError('`broker` keeps the replies itself. Take the store out of `replies`.');
  return broker.internals;
}
