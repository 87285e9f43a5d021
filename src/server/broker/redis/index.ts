import { guard } from '../../../core/dev';
import { createId } from '../../../core/id';
import { BUSY, DONE } from '../../frame';
import { logError } from '../../validate-options';
import type { Broker, ReplyKey } from '../types';
import { checkClient, type RedisClient } from './client';
import { connect } from './connection';
import { MAX_CLAIM_WAIT, MAX_OUTAGE } from './limits';
import { createOutbox } from './outbox';
import { createPushes } from './pushes';
import { readFrames } from './reader';
import { claimReply, getAnswer, setAnswer, stopReplies } from './scripts';
import { within } from './waiting';
import { createWriter } from './writer';

export interface RedisBrokerOptions {
  /** Starts the name of every key, and of the channel. `confab:` by default. */
  prefix?: string;
  /** Milliseconds of silence after which a process, or Redis, counts as down. 5,000 by default. */
  timeout?: number;
  /** Gets the work that goes on after a response, for a serverless host. Next.js's `after` fits. */
  waitUntil?: (work: Promise<unknown>) => void;
  /** Gets failures to reach Redis in the background. By default they go to the console. */
  onError?: (error: unknown) => void;
}

export interface RedisBroker {
  /** Sends any stops and pushes that are waiting, and closes the broker's own connection. Your client stays open. */
  close: () => Promise<void>;
  /** @internal */
  internals: Broker;
}

const [MIN_TIMEOUT, MAX_TIMEOUT] = [500, 60_000];

/** Lets handlers in several processes share replies, stops, pushes and limits. Make one for each process. */
export function redisBroker(client: RedisClient, options: RedisBrokerOptions = {}): RedisBroker {
  const { prefix = 'confab:', timeout = 5_000, waitUntil, onError = logError } = options;
  checkClient(client);
  if (!(Number.isInteger(timeout) && timeout >= MIN_TIMEOUT && timeout <= MAX_TIMEOUT)) {
    throw new RangeError(`\`timeout\` must be whole milliseconds, from ${MIN_TIMEOUT} to ${MAX_TIMEOUT}.`);
  }
  const redis = connect(client, {
    prefix,
    timeout,
    report: (error) => guard('onError', () => onError(error)),
    waitUntil: (work) => guard('waitUntil', () => waitUntil?.(work)),
  });
  const pushes = createPushes(redis);
  const stops = createOutbox<ReplyKey>(redis, 'stops', (replies) => stopReplies(redis, replies));

  async function stop(reply: ReplyKey) {
    stops.add(reply);
    // In an outage the stop stays in the outbox, and its request need not wait with it.
    await within(timeout, stops.drained()).catch(() => {});
  }

  return {
    internals: {
      async claim(reply, claimOptions) {
        const claim = { ...claimOptions, writerId: createId() };
        const [outcome] = await redis.request(
          claimReply(redis, reply, claim),
          MAX_CLAIM_WAIT,
          claim.stop.signal,
        );
        if (outcome === 'claimed') return createWriter(redis, reply, claim);
        if (outcome === 'taken') return readFrames(redis, reply);
        return [outcome === 'busy' ? BUSY : DONE];
      },
      read: async (reply) => readFrames(redis, reply),
      stop,
      cancel: stop,
      setAnswer: async (reply, keepFor) =>
        (await redis.request(setAnswer(redis, reply, keepFor), timeout))[0],
      getAnswer: async (person, messageId, signal) =>
        (await redis.request(getAnswer(redis, person, messageId), MAX_OUTAGE, signal))[0],
      publish: pushes.publish,
      subscribe: pushes.subscribe,
    },

    async close() {
      await within(timeout, Promise.all([stops.drained(), pushes.drained()])).catch(() => {});
      await redis.close();
    },
  };
}
