import { describeThrown } from '../../../core/errors';
import { createSubscriber, sendCommand, type RedisClient } from './client';
import { HEARTBEATS } from './limits';
import { createWatchers, sleep, within } from './waiting';

/** Milliseconds between a waiting request's looks at the connection. */
const RECHECK_INTERVAL = 100;

interface Settings {
  prefix: string;
  timeout: number;
  report: (error: unknown) => void;
  waitUntil: (work: Promise<unknown>) => void;
}

/** A Lua script with its keys and arguments. */
export interface Call {
  script: string;
  keys: string[];
  args: (string | number)[];
}

/**
 * Runs scripts on the user's client, and listens on one channel. A message there is only the name of a key
 * that has changed. Whoever watches a key also polls it, so a lost message costs time and no data.
 */
export function connect(client: RedisClient, settings: Settings) {
  const { prefix, timeout, report } = settings;
  const interval = timeout / HEARTBEATS;
  const channel = `${prefix}changes`;
  const { watch, wakeKey, wakeAll } = createWatchers();
  const hashes = new Map<string, string>();
  const disconnectListeners: (() => void)[] = [];
  let isClosed = false;
  /** Tries to reconnect since the connection was lost. 0 while it is up. */
  let tries = 0;
  let restoredAt = 0;
  let reportedAt = -Infinity;

  /** An outage fails every reply's every write, and must not fill the log. */
  function reportSometimes(error: unknown) {
    if (isClosed || Date.now() - reportedAt < timeout) return;
    reportedAt = Date.now();
    report(error);
  }

  client.on('reconnecting', () => {
    if (++tries === 1 && !isClosed) disconnectListeners.forEach((listener) => listener());
  });
  client.on('ready', () => {
    // A first try succeeds when an idle connection was closed. Otherwise Redis may have lost its data.
    if (tries > 1) restoredAt = Date.now() + timeout;
    tries = 0;
    wakeAll();
  });

  const { subscriber, subscribe } = createSubscriber(client, channel, wakeKey);
  subscriber.on('error', reportSometimes);
  subscriber.on('ready', () => void subscribe().then(wakeAll, reportSometimes));
  // ioredis has begun to connect already, and rejects. A real failure is also an `error` event.
  const connected = subscriber.connect().catch(() => {});

  async function evaluate({ script, keys, args }: Call) {
    const rest = [keys.length, ...keys, ...args].map(String);
    const hash = hashes.get(script) ?? String(await sendCommand(client, 'SCRIPT', ['LOAD', script]));
    hashes.set(script, hash);
    return sendCommand(client, 'EVALSHA', [hash, ...rest]).catch((error: unknown) => {
      if (!describeThrown(error).includes('NOSCRIPT')) throw error;
      return sendCommand(client, 'EVAL', [script, ...rest]);
    });
  }

  /** Every script returns a list of strings. A client may send one twice, so each is safe to repeat. */
  async function run(call: Call) {
    if (isClosed) throw new Error('The Redis broker is closed.');
    // The client would queue the call, and send it after its caller has given up.
    if (tries) throw new Error('Redis cannot be reached. Its client is trying to reconnect.');
    return ((await within(timeout, evaluate(call))) as unknown[]).map(String);
  }

  return {
    ...settings,
    interval,
    channel,
    watch,
    isClosed: () => isClosed,
    onDisconnect: (listener: () => void) => void disconnectListeners.push(listener),

    /** For a loop that will try again: a failure is reported, and gives `undefined`. */
    attempt: (call: Call) => run(call).catch((error: unknown) => void reportSometimes(error)),

    /**
     * For a request: waits up to `patience` for a lost connection. After an outage it also waits while
     * writers restore their replies, since a reply that is missing would be left unread or run again.
     */
    async request(call: Call, patience = timeout, signal?: AbortSignal) {
      const deadline = Date.now() + patience;
      for (; !signal?.aborted; await sleep(RECHECK_INTERVAL)) {
        if (Date.now() < restoredAt && !tries) continue;
        try {
          return await run(call);
        } catch (error) {
          if (!tries || isClosed || Date.now() >= deadline) throw error;
        }
      }
      return [];
    },

    async close() {
      if (isClosed) return;
      isClosed = true;
      wakeAll();
      // node-redis leaves a socket open if it is closed while it connects.
      if (!tries) await within(timeout, connected).catch(() => {});
      await (async () => subscriber.disconnect())().catch(() => {});
    },
  };
}

export type Connection = ReturnType<typeof connect>;
