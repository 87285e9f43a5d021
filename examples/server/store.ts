import KeyvRedis, { createClient } from '@keyv/redis';
import { ChatError } from 'confab-ui/core';
import { redisBroker, type RedisBroker } from 'confab-ui/server';
import Keyv from 'keyv';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** New values, by key. `undefined` deletes one. */
export type Writes = Map<string, unknown>;

interface Engine {
  values: Keyv;
  /** With one, the chat's replies, stops and pushes reach every process. */
  broker?: RedisBroker;
  /**
   * Adds one in a single step, which Keyv cannot: with a read and then a write, parallel guesses at
   * a code would all count as the first. `left` is the milliseconds until the count is forgotten.
   */
  count: (key: string, lifetime: number) => Promise<{ count: number; left: number }>;
  /**
   * Stores all that `plan` returns, in a single step. If another process has done so for `key` since `plan`
   * began, what it read is out of date: nothing is stored, and it runs again.
   */
  transact: (key: string, plan: () => Promise<Writes>, lifetime: number) => Promise<void>;
  close: () => unknown;
}

function inMemory(): Engine {
  const entries = new Map<string, string>();
  const values = new Keyv({ store: entries, useKeyPrefix: false });
  const counts = new Map<string, { count: number; until: number }>();
  // Keyv drops an expired entry only when it is read.
  const sweeper = setInterval(() => {
    for (const key of entries.keys()) void values.get(key);
    for (const [key, { until }] of counts) if (until <= Date.now()) counts.delete(key);
  }, MINUTE).unref();

  return {
    values,
    async count(key, lifetime) {
      const now = Date.now();
      const found = counts.get(key);
      const entry = found && found.until > now ? found : { count: 0, until: now + lifetime };
      counts.set(key, entry);
      return { count: ++entry.count, left: entry.until - now };
    },
    async transact(_, plan, lifetime) {
      for (const [key, value] of await plan())
        await (value === undefined ? values.delete(key) : values.set(key, value, lifetime));
    },
    close: () => clearInterval(sweeper),
  };
}

const COMMIT = `
if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
redis.call('INCR', KEYS[1])
redis.call('PEXPIRE', KEYS[1], ARGV[2])
for index = 2, #KEYS do
  local value = ARGV[index + 1]
  if value == '' then redis.call('DEL', KEYS[index]) else redis.call('SET', KEYS[index], value, 'PX', ARGV[2]) end
end
return 1`;

async function inRedis(url: string): Promise<Engine> {
  // While Redis is down, a request fails at once: it neither hangs nor passes a limit uncounted.
  const client = createClient({ url, disableOfflineQueue: true });
  client.on('error', (error: Error) => console.error(`Redis: ${error.message}. Check REDIS_URL.`));
  await client.connect();
  const store = new KeyvRedis(client as never, { throwOnErrors: true });
  const values = new Keyv({ store, namespace: 'confab', useKeyPrefix: false, throwOnErrors: true });
  const broker = redisBroker(client);

  return {
    values,
    broker,
    async count(name, lifetime) {
      const key = `confab::count:${name}`;
      const [, count, left] = await client
        .multi()
        .set(key, 0, { NX: true, PX: lifetime })
        .incr(key)
        .pTTL(key)
        .exec();
      return { count: Number(count), left: Number(left) };
    },
    async transact(name, plan, lifetime) {
      const versionKey = `confab::version:${name}`;
      const serialize = async (value: unknown) =>
        value === undefined ? '' : String(await values.serializeData({ value }));
      for (;;) {
        const version = (await client.get(versionKey)) ?? '';
        const writes = await plan();
        const isStored = await client.eval(COMMIT, {
          keys: [versionKey, ...[...writes.keys()].map((key) => store.createKeyPrefix(key, 'confab'))],
          arguments: [version, String(lifetime), ...(await Promise.all([...writes.values()].map(serialize)))],
        });
        if (isStored) return;
      }
    },
    async close() {
      await broker.close();
      await (client.isReady ? client.close() : client.destroy());
    },
  };
}

export async function openStore(redisUrl?: string) {
  const engine = redisUrl ? await inRedis(redisUrl) : inMemory();
  const { values } = engine;
  const updates = new Map<string, Promise<unknown>>();

  return {
    ...engine,

    /** Throws once `key` has been used more than `max` times within `window` milliseconds. */
    async limit(key: string, max: number, window: number) {
      const { count, left } = await engine.count(key, window);
      if (count > max)
        throw new ChatError('Too many', { code: 'rate-limited', retryAfter: Math.ceil(left / 1000) });
    },

    /**
     * Changes a value, after any earlier change to it in this process, and loses no change of another.
     * `change` may run more than once, so it puts any other value that it changes in `writes`.
     */
    update<Value>(
      key: string,
      change: (value: Value | undefined, writes: Writes) => Value | Promise<Value>,
      lifetime: number,
    ) {
      async function plan() {
        const writes: Writes = new Map();
        return writes.set(key, await change(await values.get<Value>(key), writes));
      }
      const update = Promise.allSettled([updates.get(key)])
        .then(() => engine.transact(key, plan, lifetime))
        .finally(() => updates.get(key) === update && updates.delete(key));
      updates.set(key, update);
      return update;
    },
  };
}

export type Store = Awaited<ReturnType<typeof openStore>>;
