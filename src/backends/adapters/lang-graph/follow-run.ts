import type { Chunk } from '../../../core/chunk';
import type { SendOptions } from '../../../core/contract';
import { guard } from '../../../core/dev';
import { ChatError } from '../../../core/errors';
import type { Message } from '../../../core/message';
import type { AgentOptions } from '../../shared/agent-options';
import { isObject, parseJson } from '../../shared/json';
import { cutOff, reportedError } from '../../transport/http/errors';
import { parseFrame, type Frame } from '../../transport/http/frames';
import { createRunReader, runDataChunk } from './read';
import type { ServerThread } from './server';
import type { GraphMessage, RunData } from './types';

const MAX_EMPTY_JOINS = 3;

export const isActive = (status: string | undefined) => status === 'pending' || status === 'running';
const hasCode = (error: unknown, ...codes: string[]) =>
  error instanceof ChatError && codes.includes(error.code);

/** A run's events from its start, joining again if the stream ends before the run does. Returns the run's status. */
async function* framesOf(thread: ServerThread, runId: string): AsyncGenerator<Frame, string | undefined> {
  let lastId = '-1';
  for (let emptyJoins = 0; emptyJoins < MAX_EMPTY_JOINS;) {
    const before = lastId;
    try {
      for await (const frame of thread.frames(runId, lastId)) {
        if (frame.unterminated && parseJson(frame.data) === undefined) break;
        lastId = (frame as { id?: string }).id ?? lastId;
        yield frame;
      }
    } catch (error) {
      if (!hasCode(error, 'cut-off')) throw error;
    }
    const status = await thread.status(runId);
    if (!isActive(status)) return status;
    emptyJoins = lastId === before ? emptyJoins + 1 : 0;
  }
  throw cutOff();
}

interface FollowedRun {
  thread: ServerThread;
  history: readonly Message[];
  run: RunData;
  /** What the reply gets before the run's own chunks. */
  opening: readonly Chunk[];
}

async function* readRun({ thread, history, run }: FollowedRun, config: AgentOptions, options: SendOptions) {
  const reader = createRunReader(history, run, options.tools);
  const frames = framesOf(thread, run.runId);
  let next;
  try {
    while (!(next = await frames.next()).done) {
      const { event: type = '', data: text } = next.value;
      const data = text.trim() ? parseFrame(next.value) : undefined;
      guard('onEvent', () => config.onEvent?.({ type, data }));
      if (type === 'error') throw reportedError(isObject(data) ? { type: data.error, ...data } : data);
      if (type.split('|')[0] !== 'messages' || !Array.isArray(data) || !isObject(data[0])) continue;
      const [message, metadata] = data as [GraphMessage, { langgraph_checkpoint_ns?: string }?];
      yield* reader.read(message, metadata?.langgraph_checkpoint_ns ?? '');
    }
  } finally {
    await frames.return(undefined);
  }
  const status = next.value;
  if (status === 'error' || status === 'timeout') throw reportedError(`the run ended as "${status}".`);
  const state = await thread.latest();
  // Some servers give a run that waits for the user the status of one that was cancelled.
  const isWaiting = state?.tasks.some(({ interrupts }) => interrupts?.length);
  if (status !== 'success' && !isWaiting) throw cutOff('The run was cancelled on the server');
  yield* reader.end(state);
}

/** Reads a run to its end. Closing the connection does not stop it, so leaving early cancels it. */
export async function* followRun(followed: FollowedRun, config: AgentOptions, options: SendOptions) {
  const { thread, run, opening } = followed;
  let isOver = false;
  function cancel() {
    if (!isOver) thread.cancel(run.runId);
    isOver = true;
  }

  options.signal.addEventListener('abort', cancel);
  try {
    options.signal.throwIfAborted();
    yield runDataChunk(run);
    yield* opening;
    yield* readRun(followed, config, options);
    isOver = true;
  } catch (error) {
    // A run that has failed needs no cancelling, and a broken connection may be a reload.
    isOver ||= error instanceof ChatError && !hasCode(error, 'timeout', 'bad-response');
    throw error;
  } finally {
    options.signal.removeEventListener('abort', cancel);
    cancel();
  }
}
