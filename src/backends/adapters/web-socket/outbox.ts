import type { Chunk } from '../../../core/chunk';
import type { SendOptions } from '../../../core/contract';
import { ChatError } from '../../../core/errors';
import { createId } from '../../../core/id';
import type { Message } from '../../../core/message';
import { cutOff } from '../../transport/http/errors';
import { fromServerError } from '../../transport/http/server-errors';
import { LONGEST_TIMER } from '../../transport/http/idle-timeout';
import { isObject, type JsonObject } from '../../shared/json';
import { linkedAbortController } from '../../shared/per-session';
import { createQueue, type Queue } from '../../../core/async-queue';

/** A turn that brings the server down must not do so for ever. */
const MAX_SENDS = 6;

interface Turn {
  frame: string;
  chunks: Queue<Chunk>;
  sends: number;
  /** Which of the sends the chunks so far came from. */
  answered?: number;
  /** The server has said how it ended. */
  isSettled?: boolean;
  /** Starts the wait for the next frame anew. */
  heard: () => void;
}

/** Holds each turn until the server says how it ended, and sends it again on every new socket until then. */
export function createOutbox() {
  const turns = new Map<string, Turn>();
  const stops = new Set<string>();
  const answeredInTurn = new Set<unknown>();
  let write: ((text: string) => void) | undefined;
  /** The ids of turns that may have run, by subject. A retry keeps the id, so that the server does not run it again. */
  const inDoubt = new Map<string, string>();

  function post(turn: Turn) {
    if (!write) return;
    if (++turn.sends > MAX_SENDS)
      return turn.chunks.end(cutOff(`The socket dropped ${MAX_SENDS} times in one reply`));
    write(turn.frame);
    turn.heard();
  }

  function sendStops() {
    if (!write) return;
    for (const id of stops) write(JSON.stringify({ type: 'stop', id }));
    stops.clear();
  }

  async function* send(messages: readonly Message[], options: SendOptions, timeout: number) {
    const { signal, session, replaces, ...fields } = options;
    const subject = `${messages.at(-1)?.id} ${messages.at(-1)?.parts.length}`;
    const id = inDoubt.get(subject) ?? createId();
    const frame = JSON.stringify({ ...fields, type: 'send', id, messages });
    const chunks = createQueue<Chunk>();
    const scope = linkedAbortController(options);
    let timer: ReturnType<typeof setTimeout> | undefined;

    function heard() {
      clearTimeout(timer);
      const message = `The socket was silent for ${timeout} ms. Raise \`timeout\` if a reply needs longer.`;
      // Time without a socket is not silence: the next one starts this wait again.
      const giveUp = () => write && chunks.end(new ChatError(message, { code: 'timeout' }));
      timer = setTimeout(giveUp, Math.min(timeout, LONGEST_TIMER));
    }

    const turn: Turn = { frame, chunks, sends: 0, heard };
    scope.signal.throwIfAborted();
    // The stop goes in the same tick, because a reset closes the socket straight after.
    scope.signal.addEventListener('abort', () => {
      chunks.end(scope.signal.reason);
      turns.delete(id);
      if (turn.sends && !turn.isSettled && inDoubt.get(subject) !== id) stops.add(id);
      sendStops();
    });
    try {
      inDoubt.delete(subject);
      turns.set(id, turn);
      answeredInTurn.add(id);
      post(turn);
      yield* chunks.read();
    } catch (error) {
      // A reply that hangs is given up like one that is stopped, or its retry would hang with it.
      const isLost = !turn.isSettled && !scope.signal.aborted && (error as ChatError).code !== 'timeout';
      if (isLost) inDoubt.set(subject, id);
      throw error;
    } finally {
      clearTimeout(timer);
      scope.abort();
    }
  }

  function receive({ type, id, chunk, error }: JsonObject) {
    const turn = turns.get(id as string);
    if (!turn || !['chunk', 'done', 'failed'].includes(type as string)) return;
    turn.heard();
    // The server answers each send from the start, whether it replays the reply or has to make it again.
    if (turn.answered && turn.answered !== turn.sends && type !== 'failed')
      turn.chunks.push({ type: 'replace' });
    turn.answered = turn.sends;
    if (type === 'chunk') {
      if (isObject(chunk) && chunk.reason === 'deferred') answeredInTurn.delete(id);
      return turn.chunks.push(chunk as Chunk);
    }
    turn.isSettled = true;
    turns.delete(id as string);
    turn.chunks.end(type === 'failed' ? fromServerError(error) : undefined);
  }

  return {
    send,
    receive,
    /** Sends a frame that is not worth holding for the next socket. */
    tell: (frame: object) => write?.(JSON.stringify(frame)),
    /** Whether the reply to this turn is shown by the turn itself, so that a pushed copy would double it. */
    shows: (id: unknown) => answeredInTurn.has(id),
    /** Starts to use a socket. Returns a function that stops. */
    attach(next: (text: string) => void) {
      write = next;
      sendStops();
      turns.forEach(post);
      return () => void (write === next && (write = undefined));
    },
    isBusy: () => turns.size > 0,
    fail: (error: unknown) => turns.forEach(({ chunks }) => chunks.end(error)),
  };
}
