import { describeThrown } from '../../../core/errors';
import { createSubscriber, sendCommand, type RedisClient } from './client';
import { HEARTBEATS } from './limits';
import { createWatchers, sleep, within } from './waiting';

/** Milliseconds between a waiting request's tries. */
const RETRY_INTERVAL = 100;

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
  let disconnects = 0;
  let restoredAt = 0;
  let reportedAt = -Infinity;

  /** An outage fails every reply's every write, and must not fill the log. */
  function reportSometimes(error: unknown) {
    if (isClosed || Date.now() - reportedAt < timeout) return;
    reportedAt = Date.now();
    report(error);
  }

  /** Redis may have lost its data, so requests wait while the writers restore their replies. */
  async function holdRequests() {
    const [before, until] = [restoredAt, Date.now() + timeout];
    restoredAt = until;
    if (tries > 1) return;
    // No need if it has been up all along, and only closed an idle connection.
    const info = String(await sendCommand(client, 'INFO', ['server']).catch(() => ''));
    const uptime = Number(/uptime_in_seconds:(\d+)/.exec(info)?.[1]) * 1000;
    if (uptime > timeout && restoredAt === until) restoredAt = before;
  }

  client.on('reconnecting', () => {
    if (++tries > 1 || isClosed) return;
    disconnects++;
    disconnectListeners.forEach((listener) => listener());
  });
  client.on('ready', () => {
    if (tries) void holdRequests();
    tries = 0;
    wakeAll();
  });

  const { subscriber, subscribe } = createSubscriber(client, channel, wakeKey);
  subscriber.on('error', reportSometimes);
  subscriber.on('ready', () => void subscribe().then(wakeAll, reportSometimes));
  // ioredis has begun to connect already, and rejects. A real failure is also an `error` event.
  const connected = subscriber.connect().catch(() => {});

  async function evaluate({ script, keys, args }: Call) {
    const disconnectsBefore = disconnects;
    function send(command: string, commandArgs: string[]) {
      if (isClosed) throw new Error('The Redis broker is closed.');
      // A client queues a command through an outage. It must not then run late, or ahead of the writers.
      if (tries || disconnects > disconnectsBefore) throw new Error('The connection to Redis was lost.');
      return sendCommand(client, command, commandArgs);
    }
    const rest = [keys.length, ...keys, ...args].map(String);
    const hash = hashes.get(script) ?? String(await send('SCRIPT', ['LOAD', script]));
    hashes.set(script, hash);
    return send('EVALSHA', [hash, ...rest]).catch((error: unknown) => {
      if (!describeThrown(error).includes('NOSCRIPT')) throw error;
      return send('EVAL', [script, ...rest]);
    });
  }

  /** Every script returns a list of strings, and is safe to repeat. */
  const run = async (call: Call) => ((await within(timeout, evaluate(call))) as unknown[]).map(String);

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
     * For a request, which tries for `patience` milliseconds, and gets an empty list if `signal` aborts. It
     * waits for a hold to end, since a reply that is still missing would be left unread, or run again.
     */
    async request(call: Call, patience: number, signal?: AbortSignal) {
      const deadline = Date.now() + patience;
      for (; !signal?.aborted; await sleep(RETRY_INTERVAL)) {
        if (Date.now() < restoredAt && !tries) continue;
        try {
          return await run(call);
        } catch (error) {
          if (isClosed || Date.now() >= deadline) throw error;
          reportSometimes(error);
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
