import { appendFrame, type Frame } from '../../frame';
import type { ClaimOptions, NewReply, Writer } from '../types';
import type { Connection } from './connection';
import { MAX_OUTAGE, PAGE_SIZE } from './limits';
import { stateKey, writeReply, type Write } from './scripts';
import { sleep } from './waiting';

/** Milliseconds between two writes of one reply. Chunks that come faster share a write. */
const WRITE_INTERVAL = 50;

/**
 * Copies a reply to Redis, with a heartbeat. It keeps every entry, and each write returns how many Redis
 * has. So it goes on from there after a failed write, and from the first after Redis has lost its data.
 */
export function createWriter(
  redis: Connection,
  reply: NewReply,
  { writerId, keepFor, stop }: ClaimOptions & { writerId: string },
): Writer {
  const watcher = redis.watch(stateKey(redis, reply));
  const entries: string[] = [];
  const batch: Frame[] = [];
  let stored = 0;
  let heartbeatAt = 0;
  let ending: 'end' | 'discard' | undefined;
  let giveUpAt = Infinity;
  let finish = () => {};
  const finished = new Promise<void>((resolve) => (finish = resolve));

  function nextKind(): Write['kind'] {
    if (!ending && Date.now() - heartbeatAt < redis.interval) return 'append';
    heartbeatAt = Date.now();
    return ending ?? 'heartbeat';
  }

  /** Resolves to whether Redis answered. */
  async function flush() {
    if (batch.length) entries.push(JSON.stringify(batch.splice(0)));
    const kind = nextKind();
    const result = await redis.attempt(
      writeReply(redis, reply, {
        writerId,
        kind,
        // A reply that is not kept lasts just long enough for its readers to see it end.
        keepFor: kind === 'discard' ? 2 * redis.timeout : keepFor,
        after: stored,
        entries: entries.slice(stored, stored + PAGE_SIZE),
      }),
    );
    if (!result) return false;
    const [outcome, length = 0] = result;
    stored = Number(length);
    if (outcome === 'stopped' && !ending) stop.abort();
    if (outcome === 'taken' && giveUpAt) {
      giveUpAt = 0;
      redis.report(new Error('Redis lost a running reply, and another process has run its turn again.'));
    }
    if (ending && stored === entries.length) finish();
    return true;
  }

  async function keepWriting() {
    let completeAt: number | undefined;
    while (!redis.isClosed() && Date.now() < giveUpAt) {
      const hasAnswered = await flush();
      const isBehind = stored < entries.length;
      const isComplete = hasAnswered && !isBehind && ending !== undefined;
      // A complete reply is checked again later, in case Redis loses it before its readers have the end.
      completeAt = isComplete ? (completeAt ?? Date.now()) : undefined;
      if (completeAt && Date.now() - completeAt >= redis.timeout) return;
      if (hasAnswered && isBehind) continue;
      await sleep(WRITE_INTERVAL);
      await watcher.wait(isComplete ? redis.timeout : heartbeatAt + redis.interval - Date.now());
    }
  }

  void keepWriting()
    .catch(redis.report)
    .finally(() => {
      watcher.close();
      finish();
    });
  redis.waitUntil(finished);

  return {
    write(frame) {
      appendFrame(batch, frame);
      watcher.wake();
    },
    async end(frames) {
      ending = frames ? 'end' : 'discard';
      giveUpAt = Math.min(giveUpAt, Date.now() + MAX_OUTAGE);
      // At once, so that the person's next turn finds this one's place free.
      await flush();
      return finished;
    },
  };
}
