import type { Chunk } from '../../core/chunk';
import { consume } from '../../core/consume';
import { ChatError } from '../../core/errors';
import type { MessageError } from '../../core/message';
import { toPublicBackendError, isExpected } from '../errors';
import type { ReplyStore } from './reply-store';

const MAX_REPLY_LENGTH = 4_000_000;
const MAX_RUNS_EACH = 8;
const MAX_FOLLOWERS = 16;
/** Chunks between yields to the event loop, so that a generator that never waits cannot hide a stop. */
const CHUNKS_PER_SLICE = 500;

export type Frame =
  { type: 'chunk'; chunk: Chunk } | { type: 'done' } | { type: 'failed'; error: MessageError };
type Listener = (frame: Frame) => void;

interface Run {
  frames: Frame[];
  /** The socket that sent the turn last. */
  listener: Listener;
  /** The responses that are reading it. */
  followers: Set<Listener>;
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

const BUSY: Frame = { type: 'failed', error: { code: 'rate-limited' } };
const DONE: Frame = { type: 'done' };
const keyOf = (person: string, id: string) => `reply:${JSON.stringify([person, id])}`;

/** Runs each turn once. A run continues after its socket closes, and a repeated turn gets it from the start. */
export function createRuns(store: ReplyStore, limits: Limits = {}) {
  const { keepFor = 60 * 60_000, runFor, maxRuns = Infinity } = limits;
  const people = new Map<string, Map<string, Run>>();
  let total = 0;

  function emit({ frames, listener, followers }: Run, frame: Frame) {
    const last = frames.at(-1);
    // Text is kept in one piece, so that a replay does not type it out again.
    if (
      frame.type === 'chunk' &&
      typeof frame.chunk === 'string' &&
      last?.type === 'chunk' &&
      typeof last.chunk === 'string'
    ) {
      last.chunk += frame.chunk;
    } else frames.push({ ...frame });
    listener(frame);
    followers.forEach((follower) => follower(frame));
  }

  async function generate(run: Run, open: (signal: AbortSignal) => AsyncIterable<Chunk>): Promise<Frame> {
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
      if (signal.aborted) return { type: 'done' };
      const streamed = consume(open(signal), signal, (chunk) => {
        if ((length += JSON.stringify(chunk ?? '').length) > MAX_REPLY_LENGTH) {
          throw new ChatError(`A reply passed ${MAX_REPLY_LENGTH} characters.`, { code: 'reply-too-long' });
        }
        emit(run, { type: 'chunk', chunk: chunk ?? '' });
        if (++count % CHUNKS_PER_SLICE === 0) return new Promise((resolve) => setTimeout(resolve));
      });
      await Promise.race([streamed, stopped]);
      return { type: 'done' };
    } catch (error) {
      run.controller.abort();
      const failure = toPublicBackendError(error);
      if (failure.code === 'server' || !isExpected(error)) run.report(error);
      return { type: 'failed', error: failure };
    } finally {
      clearTimeout(timer);
    }
  }

  async function replayOrGenerate(
    key: string,
    run: Run,
    open: (signal: AbortSignal) => AsyncIterable<Chunk>,
  ) {
    const stored = await store.get(key);
    if (stored) return (JSON.parse(stored) as Frame[]).forEach((frame) => emit(run, frame));
    const last = await generate(run, open);
    emit(run, last);
    // A stopped turn is never sent again, and rate-limited turns must not fill the store.
    const wasStopped = last.type === 'done' && run.controller.signal.aborted;
    const wasRateLimited =
      last.type === 'failed' && last.error.code === 'rate-limited' && run.frames.length === 1;
    if (wasStopped || wasRateLimited) return;
    try {
      await store.set(key, JSON.stringify(run.frames), keepFor);
    } catch (error) {
      run.report(error);
    }
  }

  const stop = (person: string, id: string) => people.get(person)?.get(id)?.controller.abort();

  return {
    join(
      person: string,
      id: string,
      listener: Listener,
      open: (signal: AbortSignal) => AsyncIterable<Chunk>,
      report: Run['report'],
    ) {
      const runs = people.get(person) ?? new Map<string, Run>();
      const running = runs.get(id);
      if (running) {
        running.listener = listener;
        return running.frames.forEach((frame) => listener(frame));
      }
      if (runs.size >= MAX_RUNS_EACH || total >= maxRuns) return listener(BUSY);

      // Registered before any await, so that two copies of a turn cannot both start a run.
      const run: Run = {
        frames: [],
        listener,
        report,
        followers: new Set(),
        controller: new AbortController(),
      };
      people.set(person, runs.set(id, run));
      total++;
      void replayOrGenerate(keyOf(person, id), run, open)
        .catch((error) => {
          report(error);
          emit(run, { type: 'failed', error: { code: 'server' } });
        })
        .finally(() => {
          total--;
          runs.delete(id);
          if (!runs.size) people.delete(person);
        });
    },
    stop,

    /** Stops a run, and stores an empty reply for it, since a stop can arrive before its turn. */
    async cancel(person: string, id: string) {
      stop(person, id);
      await store.set(keyOf(person, id), JSON.stringify([DONE]), keepFor);
    },

    /** Sends a run's frames from the start until `signal` aborts. An unknown run is empty, and is not started. */
    async follow(person: string, id: string, listener: Listener, signal: AbortSignal) {
      const run = people.get(person)?.get(id);
      if (!run) {
        const stored = await store.get(keyOf(person, id));
        return (stored ? (JSON.parse(stored) as Frame[]) : [DONE]).forEach((frame) => listener(frame));
      }
      if (run.followers.size >= MAX_FOLLOWERS) return listener(BUSY);
      run.frames.forEach((frame) => listener(frame));
      run.followers.add(listener);
      signal.addEventListener('abort', () => run.followers.delete(listener));
    },
  };
}
