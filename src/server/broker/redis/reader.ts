import { DONE, hasEnded, type Frame } from '../../frame';
import type { ReplyKey } from '../types';
import type { Connection } from './connection';
import { HEARTBEATS, MAX_OUTAGE, PAGE_SIZE } from './limits';
import { readReply, streamKey } from './scripts';

const CUT_OFF: Frame = { type: 'failed', error: { code: 'cut-off' } };

/** Reads a reply that another process writes. If that process falls silent, the reply ends as cut off. */
export async function* readFrames(redis: Connection, reply: ReplyKey): AsyncGenerator<Frame> {
  const watcher = redis.watch(streamKey(redis, reply));
  let position = 0;
  let firstWriter: string | undefined;
  let lastHeartbeat: string | undefined;
  let answeredAt = Date.now();
  // Polls are counted, not time, so that a stall in Redis or in this process is not taken for the writer's.
  let silentPolls = 0;

  try {
    while (!redis.isClosed() && Date.now() - answeredAt < MAX_OUTAGE) {
      const result = await redis.attempt(readReply(redis, reply, position));
      const [writer, heartbeat, stopped, ...entries] = result ?? [];
      if (result) answeredAt = Date.now();
      if (stopped && !position) {
        yield DONE;
        return;
      }
      // Redis lost the reply and its turn was run again. The two texts must not be joined.
      if (writer && writer !== (firstWriter ??= writer)) break;

      position += entries.length;
      const frames = entries.flatMap((entry) => JSON.parse(entry) as Frame[]);
      yield* frames;
      if (hasEnded(frames)) return;

      if (!result || entries.length || heartbeat !== lastHeartbeat) silentPolls = 0;
      if (silentPolls >= HEARTBEATS) break;
      lastHeartbeat = heartbeat;
      if (entries.length < PAGE_SIZE && !(await watcher.wait(redis.interval))) silentPolls++;
    }
    yield CUT_OFF;
  } finally {
    watcher.close();
  }
}
