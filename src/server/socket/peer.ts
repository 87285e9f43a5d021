import { describeRequestError, toPublicError, RequestError } from '../errors';
import { parseBody } from '../read-body';
import { record } from '../shape';

/** The part of a standard WebSocket that is used. Those of `ws`, Deno and workers fit. */
export interface ServerSocket {
  readonly bufferedAmount?: number;
  send(text: string): void;
  close(code?: number): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close' | 'error', listener: () => void): void;
}

interface PeerHost {
  maxBytes: number;
  /** Frames come one at a time, in order. A throw ends the connection. */
  frame: (frame: Record<string, unknown>) => Promise<void>;
  failed: (error: unknown) => void;
  closed: () => void;
}

const HELLO_TIMEOUT = 10_000;
/** Above a minute, which is as often as a hidden tab may get to ping. */
const IDLE_TIMEOUT = 150_000;
const MAX_WAITING_FRAMES = 64;
const MAX_UNREAD_BYTES = 16_000_000;

export const describeFailure = (error: unknown) =>
  error instanceof RequestError ? describeRequestError(error) : toPublicError(error);

/** One browser's socket, with limits on what it can make the server hold. */
export function createPeer(socket: ServerSocket, host: PeerHost) {
  let isOpen = true;
  let waiting = 0;
  let previous = Promise.resolve();
  let timer = setTimeout(close, HELLO_TIMEOUT);

  function close() {
    if (!isOpen) return;
    isOpen = false;
    clearTimeout(timer);
    host.closed();
    socket.close(1000);
  }

  function send(frame: object) {
    if ((socket.bufferedAmount ?? 0) > MAX_UNREAD_BYTES) close();
    if (!isOpen) return;
    const text = JSON.stringify(frame);
    try {
      socket.send(text);
    } catch {
      // Some runtimes throw when the client has just disconnected. The reply must keep running.
      close();
    }
  }

  function fail(error: unknown) {
    host.failed(error);
    send({ type: 'failed', error: describeFailure(error) });
    close();
  }

  function parse(data: unknown) {
    if (typeof data !== 'string') throw new RequestError('Send each frame as JSON text.');
    if (data.length > host.maxBytes || new TextEncoder().encode(data).length > host.maxBytes) {
      throw new RequestError(
        `A frame is over ${host.maxBytes} bytes. Inline files count, on every turn: upload them instead. Send less history, or raise \`maxBodyBytes\`.`,
        413,
      );
    }
    return record(parseBody(data), '') as Record<string, unknown>;
  }

  socket.addEventListener('message', ({ data }) => {
    if (!isOpen) return;
    if (++waiting > MAX_WAITING_FRAMES) return fail(new RequestError('Too many frames at once. Send fewer.'));
    clearTimeout(timer);
    timer = setTimeout(close, IDLE_TIMEOUT);
    previous = previous
      .then(() => (isOpen ? host.frame(parse(data)) : undefined))
      .catch(fail)
      .finally(() => waiting--);
  });
  socket.addEventListener('close', close);
  socket.addEventListener('error', close);
  return { send, isOpen: () => isOpen };
}
