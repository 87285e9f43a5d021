import type { Chunk } from '../core/chunk';
import { consume } from '../core/consume';
import { ChatError } from '../core/errors';
import type { Broker, Frames, NewReply, ReplyKey, Writer } from './broker/types';
import { toPublicBackendError, isExpected } from './errors';
import { appendFrame, BUSY, DONE, hasEnded, type Frame } from './frame';

const MAX_REPLY_LENGTH = 4_000_000;
const MAX_RUNS_EACH = 8;
const MAX_FOLLOWERS = 16;
/** Chunks between yields to the event loop, so that a generator that never waits cannot hide a stop. */
const CHUNKS_PER_SLICE = 500;

type Listener = (frame: Frame) => void;
export type Open = (signal: AbortSignal) => AsyncIterable<Chunk>;

/** A reply in this process: one that the backend is writing here, or one that is read from the broker. */
export interface Run {
  frames: Frame[];
  /** The socket that sent the turn last. */
  listener?: Listener;
  /** The responses that are reading it. */
  followers: Set<Listener>;
  /** Copies it to the broker, if it is written here. */
  writer?: Writer;
  controller: AbortController;
  report: (error: unknown) => void;
}

interface Limits {
  /** Milliseconds for which a finished reply is kept. */
  keepFor?: number;
  /** Milliseconds after which a reply times out. */
  runFor?: number;
  maxRuns?: number;
}

const createRun = (report: Run['report'], frames: Frame[] = []): Run => ({
  frames,
  report,
  followers: new Set(),
  controller: new AbortController(),
});

function emit({ frames, writer, listener, followers }: Run, frame: Frame) {
  appendFrame(frames, frame);
  writer?.write(frame);
  listener?.(frame);
  followers.forEach((follower) => follower(frame));
}

async function relay(run: Run, frames: Frames) {
  for await (const frame of frames) emit(run, frame);
}

/** Sends a run's frames from the start to a socket, in place of any earlier one. */
export function listen(run: Run, listener: Listener) {
  run.listener = listener;
  run.frames.forEach((frame) => listener(frame));
}

/** Sends a run's frames from the start until `signal` aborts. */
export function follow(run: Run, listener: Listener, signal: AbortSignal) {
  if (run.followers.size >= MAX_FOLLOWERS) return listener(BUSY);
  run.frames.forEach((frame) => listener(frame));
  run.followers.add(listener);
  signal.addEventListener('abort', () => run.followers.delete(listener));
}

/** Runs each turn once. A run continues after its socket closes, and a repeated turn gets it from the start. */
export function createRuns(broker: Broker, limits: Limits = {}) {
  const { keepFor = 60 * 60_000, runFor, maxRuns = Infinity } = limits;
  const people = new Map<string, Map<string, Run>>();
  let total = 0;

  async function generate(run: Run, open: Open): Promise<Frame> {
    const { signal } = run.controller;
    let [length, count] = [0, 0];
    // A backend that ignores its signal must not count against the limits for ever.
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stopped = new Promise((resolve, reject) => {
      signal.addEventListener('abort', resolve);
      const giveUp = () => reject(new ChatError(`A reply ran for over ${runFor} ms.`, { code: 'timeout' }));
      if (runFor) timer = setTimeout(giveUp, runFor);
    });
    try {
      if (signal.aborted) return DONE;
      const streamed = consume(open(signal), signal, (chunk) => {
        if ((length += JSON.stringify(chunk ?? '').length) > MAX_REPLY_LENGTH) {
          throw new ChatError(`A reply passed ${MAX_REPLY_LENGTH} characters.`, { code: 'reply-too-long' });
        }
        emit(run, { type: 'chunk', chunk: chunk ?? '' });
        if (++count % CHUNKS_PER_SLICE === 0) return new Promise((resolve) => setTimeout(resolve));
      });
      await Promise.race([streamed, stopped]);
      return DONE;
    } catch (error) {
      run.controller.abort();
      const failure = toPublicBackendError(error);
      if (failure.code === 'server' || !isExpected(error)) run.report(error);
      return { type: 'failed', error: failure };
    } finally {
      clearTimeout(timer);
    }
  }

  async function relayOrGenerate(reply: NewReply, run: Run, open: Open) {
    const claim = await broker.claim(reply, { keepFor, maxRunning: MAX_RUNS_EACH, stop: run.controller });
    if (!('write' in claim)) return relay(run, claim);
    run.writer = claim;
    const last = await generate(run, open);
    emit(run, last);
    // A stopped turn is never sent again, and rate-limited turns must not fill the store.
    const wasStopped = last.type === 'done' && run.controller.signal.aborted;
    const wasRateLimited =
      last.type === 'failed' && last.error.code === 'rate-limited' && run.frames.length === 1;
    await claim.end(wasStopped || wasRateLimited ? undefined : run.frames).catch(run.report);
  }

  /** Registers a run before any await, so that two copies of a turn cannot both start one. */
  function add({ person, id }: ReplyKey, report: Run['report'], fill: (run: Run) => Promise<void>) {
    const run = createRun(report);
    const runs = people.get(person) ?? new Map<string, Run>();
    people.set(person, runs.set(id, run));
    total++;
    void fill(run)
      .catch((error) => {
        report(error);
        emit(run, { type: 'failed', error: { code: 'server' } });
      })
      .finally(() => {
        total--;
        runs.delete(id);
        if (!runs.size) people.delete(person);
      });
    return run;
  }

  const local = ({ person, id }: ReplyKey) => people.get(person)?.get(id);

  return {
    /** The run for a turn, which is started unless some process has done so. */
    start(reply: NewReply, open: Open, report: Run['report']): Run {
      const running = local(reply);
      if (running) return running;
      const own = [...(people.get(reply.person)?.values() ?? [])].filter(({ frames }) => !hasEnded(frames));
      if (own.length >= MAX_RUNS_EACH || total >= maxRuns) return createRun(report, [BUSY]);
      return add(reply, report, (run) => relayOrGenerate(reply, run, open));
    },

    /** The run for a reply. An unknown one is not started. */
    find: (reply: ReplyKey, report: Run['report']): Run =>
      local(reply) ?? add(reply, report, async (run) => relay(run, await broker.read(reply))),

    stop(reply: ReplyKey) {
      local(reply)?.controller.abort();
      void broker.stop(reply);
    },

    /** Stops a run, even one whose turn has yet to arrive. */
    cancel(reply: ReplyKey) {
      local(reply)?.controller.abort();
      return broker.cancel(reply, keepFor);
    },
  };
}
