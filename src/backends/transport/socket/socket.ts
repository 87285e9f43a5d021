import { warn } from '../../../core/dev';
import { ChatError, describeThrown } from '../../../core/errors';
import { loggable } from '../http/errors';
import { MAX_FRAME_LENGTH } from '../http/frames';
import { fromServerError } from '../http/server-errors';
import { isObject, parseJson, type JsonObject } from '../../shared/json';

export interface SocketOptions {
  /** A `ws:` or `wss:` address. In a browser it may also be `http:`, `https:` or a path. */
  url: string;
  /** Milliseconds between pings, 25,000 by default. */
  pingInterval?: number;
  /** Milliseconds that the server has to answer a hello or a ping, 10,000 by default. */
  pingTimeout?: number;
  /** For a runtime that has none, such as Node 20. */
  WebSocket?: new (url: string) => unknown;
}

interface Listener {
  hello: () => object;
  ready: (write: (text: string) => void) => void;
  frame: (frame: JsonObject) => void;
}

const TOO_BIG = 1009;

function create({ url, WebSocket: Socket = globalThis.WebSocket }: SocketOptions): WebSocket {
  if (!Socket)
    throw new ChatError('This runtime has no WebSocket. Pass one as `WebSocket`, such as that of "ws".');
  try {
    return new Socket(new URL(url, globalThis.location?.href).href.replace(/^http/, 'ws')) as WebSocket;
  } catch (cause) {
    const why = describeThrown(cause).replace(url, loggable(url));
    throw new ChatError(`Could not open ${loggable(url)} (${why}). Check \`url\`: an https page needs wss.`);
  }
}

/** Runs one socket from its hello to its end, and always rejects, with the reason that it ended. */
export function runSocket(config: SocketOptions, signal: AbortSignal, listener: Listener): Promise<never> {
  const { pingInterval = 25_000, pingTimeout = 10_000 } = config;
  const address = loggable(config.url);

  return new Promise((_, reject) => {
    signal.throwIfAborted();
    const socket = create(config);
    const page = new AbortController();
    let isReady = false;
    let pings: ReturnType<typeof setInterval> | undefined;
    let deadline: ReturnType<typeof setTimeout> | undefined;

    // It does not wait for the close event: on a dead network that can take minutes.
    function end(reason: unknown) {
      clearInterval(pings);
      clearTimeout(deadline);
      page.abort();
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close();
      reject(reason);
    }

    function expectAnswer() {
      const message = `${address} did not answer in ${pingTimeout} ms. It must answer "hello" with "ready", and "ping" with "pong".`;
      deadline ??= setTimeout(() => end(new ChatError(message, { code: 'timeout' })), pingTimeout);
    }

    function ping() {
      socket.send('{"type":"ping"}');
      expectAnswer();
    }

    function onReady() {
      isReady = true;
      pings = setInterval(ping, pingInterval);
      // A change of network, or a sleep, often breaks a socket without a close event.
      for (const name of ['online', 'offline', 'visibilitychange']) {
        globalThis.addEventListener?.(name, ping, { signal: page.signal });
      }
      listener.ready((text) => socket.send(text));
    }

    socket.onopen = () => socket.send(JSON.stringify({ type: 'hello', ...listener.hello() }));
    socket.onmessage = ({ data }: MessageEvent<unknown>) => {
      const frame = typeof data === 'string' && data.length <= MAX_FRAME_LENGTH ? parseJson(data) : undefined;
      if (!isObject(frame)) {
        return warn(
          `Skipped a frame from ${address}: it must be a JSON object of ${MAX_FRAME_LENGTH} characters or fewer.`,
        );
      }
      if (isReady || frame.type === 'ready') {
        clearTimeout(deadline);
        deadline = undefined;
      }
      if (frame.type === 'failed' && frame.id === undefined) end(fromServerError(frame.error));
      else if (frame.type === 'ready' && !isReady) onReady();
      else listener.frame(frame);
    };
    // A close event follows every error, and says more.
    socket.onerror = () => {};
    socket.onclose = ({ code }) =>
      end(
        code === TOO_BIG
          ? new ChatError(`${address} found a frame too large, counting any inline files. Raise its limit.`, {
              code: 'message-too-long',
            })
          : new ChatError(
              `${address} closed with code ${code}. Check the address and the origins it allows.`,
              {
                code: 'offline',
              },
            ),
      );
    signal.addEventListener('abort', () => end(signal.reason), { signal: page.signal });
    expectAnswer();
  });
}
