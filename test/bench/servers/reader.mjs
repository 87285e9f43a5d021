import { WebSocket } from 'ws';
import { remote, sessionTokens, webSocket } from '../../../src/backends/index.ts';

const url = 'http://127.0.0.1/';
const messages = [{ id: 'question', role: 'user', content: 'Hello' }];
const options = () => ({ signal: new AbortController().signal });

/** Each gives a reply's `chunks`, and a `move` that breaks the connection and goes on at the other server. */
const TRANSPORTS = {
  http(session, [own, other]) {
    const unload = new AbortController();
    const direct = (_, init) => fetch(own, { ...init, signal: unload.signal });
    async function* chunks() {
      try {
        yield* remote({ url, session, resume: true, fetch: direct })(messages, options());
      } catch (error) {
        if (!unload.signal.aborted) throw error;
        yield { type: 'replace' };
        yield* remote({ url: other, session, resume: true }).resume(messages, options());
      }
    }
    return { chunks: chunks(), move: () => unload.abort() };
  },

  socket(session, [own, other]) {
    let socket;
    class Routed extends WebSocket {
      constructor() {
        socket = super(socket ? other : own);
      }
    }
    const backend = webSocket({ url, session, WebSocket: Routed, firstDelay: 5 });
    return { chunks: backend(messages, options()), move: () => socket.terminate() };
  },
};

/**
 * Reads one reply, and moves to the other server once it has `moveAt` words. `onReady` is called when it
 * is reading where it will begin. It returns the words, and the delay of each one that was not a replay.
 */
export async function readReply({ person, transport, servers, moveAt, onReady }) {
  const { chunks, move } = TRANSPORTS[transport](sessionTokens({ token: person }), servers);
  const delays = [];
  let words = [];
  let liveSince;
  let hasMoved = false;
  for await (const chunk of chunks) {
    if (chunk.type === 'replace') [words, liveSince, hasMoved] = [[], undefined, true];
    if (typeof chunk !== 'string') continue;
    const now = Date.now();
    liveSince ??= now;
    for (const word of chunk.trim().split(' ')) {
      const [owner, place, writtenAt] = word.split(',');
      words.push(`${owner},${place}`);
      if (Number(writtenAt) > liveSince) delays.push({ isDirect: !hasMoved, ms: now - writtenAt });
    }
    if (!hasMoved && words.length >= moveAt) move();
    else onReady();
  }
  return { words, delays, hasMoved };
}
