import type { Call, Connection } from './connection';
import { MAX_OUTAGE, PAGE_SIZE } from './limits';

const MAX_WAITING = 100_000;

interface Entry<Item> {
  item: Item;
  addedAt: number;
  sentAt?: number;
}

/**
 * Sends items to Redis in order, and holds them through an outage. The latest are sent again after one,
 * since Redis may have lost them before another process read them.
 */
export function createOutbox<Item>(redis: Connection, what: string, toCall: (items: Item[]) => Call) {
  let entries: Entry<Item>[] = [];
  let flushing: Promise<void> | undefined;

  const unsent = () => entries.filter(({ sentAt }) => !sentAt);
  const isFresh = ({ addedAt }: Entry<Item>) => Date.now() - addedAt < MAX_OUTAGE;

  function dropOverdue() {
    const before = unsent().length;
    entries = redis.isClosed() ? [] : entries.filter(isFresh).slice(-MAX_WAITING);
    const lost = before - unsent().length;
    if (lost) redis.report(new Error(`Gave up on ${lost} of the ${what} that were waiting for Redis.`));
  }

  async function flush() {
    // No key has this name: the wait ends when the connection is back.
    const watcher = redis.watch(what);
    do {
      const batch = unsent().slice(0, PAGE_SIZE);
      if (await redis.attempt(toCall(batch.map(({ item }) => item)))) {
        for (const entry of batch) entry.sentAt = Date.now();
        entries = entries.filter(({ sentAt }) => !sentAt || Date.now() - sentAt < redis.timeout);
      } else {
        dropOverdue();
        if (entries.length) await watcher.wait(redis.interval);
      }
    } while (unsent().length);
    watcher.close();
    flushing = undefined;
  }

  redis.onDisconnect(() => {
    entries = entries.filter((entry) => !entry.sentAt || isFresh(entry));
    for (const entry of entries) entry.sentAt = undefined;
    if (entries.length) flushing ??= flush();
  });

  return {
    add(item: Item) {
      entries.push({ item, addedAt: Date.now() });
      redis.waitUntil((flushing ??= flush()));
    },
    /** Resolves when nothing is waiting. */
    drained: async () => flushing,
  };
}
