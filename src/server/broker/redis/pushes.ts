import { createId } from '../../../core/id';
import type { PushListener } from '../types';
import type { Connection } from './connection';
import { PAGE_SIZE } from './limits';
import { createOutbox } from './outbox';
import { addPushes, pushesKey, readPushes } from './scripts';

/** How many pushes are remembered, to drop one that is sent again. */
const MAX_SEEN = 20_000;

interface Push {
  sender: string;
  number: number;
  person: string;
  frame: object;
}

/** Pushes go through a stream, which a process that was disconnected can still read. A channel would lose them. */
export function createPushes(redis: Connection) {
  const self = createId();
  const outbox = createOutbox<string>(redis, 'pushes and events', (pushes) => addPushes(redis, pushes));
  const listeners = new Set<PushListener>();
  const seen = new Set<string>();
  let count = 0;

  const deliver: PushListener = (person, frame) => listeners.forEach((listener) => listener(person, frame));

  function receive({ sender, number, person, frame }: Push) {
    const id = `${sender}:${number}`;
    if (sender === self || seen.has(id)) return;
    seen.add(id);
    if (seen.size > MAX_SEEN) seen.delete(seen.values().next().value as string);
    deliver(person, frame);
  }

  async function keepReading() {
    const watcher = redis.watch(pushesKey(redis));
    let after = '0-0';
    while (!redis.isClosed()) {
      const [last = after, ...pushes] = (await redis.attempt(readPushes(redis, after))) ?? [];
      after = last;
      for (const push of pushes) receive(JSON.parse(push) as Push);
      if (pushes.length < PAGE_SIZE) await watcher.wait(redis.interval);
    }
  }

  return {
    publish(person: string, frame: object) {
      outbox.add(JSON.stringify({ sender: self, number: ++count, person, frame } satisfies Push));
      deliver(person, frame);
    },
    subscribe(listener: PushListener) {
      if (!listeners.size) keepReading().catch(redis.report);
      listeners.add(listener);
    },
    drained: outbox.drained,
  };
}
