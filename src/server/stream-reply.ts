import type { Chunk } from '../core/chunk';
import { consume } from '../core/consume';
import { toPublicBackendError } from './errors';

const COMMENT = ':\n\n';
const KEEP_ALIVE_INTERVAL = 10_000;
/** Frames between yields to the event loop, so that a generator that never waits cannot hide a disconnect. */
const FRAMES_PER_SLICE = 500;

const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  // Both ask proxies and compression middleware not to hold the stream back.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
};

/** A response body to write to. Node 20's TransformStream can throw when a write races with a cancel. */
function createBodyWriter(onCancel: () => void) {
  const encoder = new TextEncoder();
  let stream: ReadableStreamDefaultController<Uint8Array>;
  let isOpen = true;
  let resume = () => {};
  const body = new ReadableStream<Uint8Array>({
    start: (controller) => void (stream = controller),
    pull: () => resume(),
    cancel() {
      isOpen = false;
      onCancel();
    },
  });
  const isFull = () => isOpen && (stream.desiredSize ?? 0) <= 0;

  return {
    body,
    isFull,
    write: (text: string) => void (isOpen && stream.enqueue(encoder.encode(text))),
    drained: () => isFull() && new Promise<void>((resolve) => (resume = resolve)),
    close() {
      if (isOpen) stream.close();
      isOpen = false;
      resume();
    },
  };
}

/** Sends chunks as server-sent events, no faster than they are read, until they end or the client disconnects. */
export function streamReply(
  request: Request,
  open: (signal: AbortSignal) => AsyncIterable<Chunk>,
  report: (error: unknown) => void,
): Response {
  const controller = new AbortController();
  const { signal } = controller;
  const writer = createBodyWriter(abort);
  const keepAlive = setInterval(() => writer.isFull() || writer.write(COMMENT), KEEP_ALIVE_INTERVAL);

  function close() {
    clearInterval(keepAlive);
    // This reference also keeps the request from garbage collection, after which Node signals no abort.
    request.signal.removeEventListener('abort', abort);
    writer.close();
  }

  function abort() {
    close();
    controller.abort();
  }

  async function run() {
    let frames = 0;
    // Some runtimes hold the headers back until the first byte.
    writer.write(COMMENT);
    try {
      await consume(open(signal), signal, async (chunk) => {
        writer.write(`data: ${JSON.stringify(chunk ?? '')}\n\n`);
        await writer.drained();
        if (++frames % FRAMES_PER_SLICE === 0) await new Promise((resolve) => setTimeout(resolve));
      });
      writer.write('data: [DONE]\n\n');
    } catch (error) {
      report(error);
      writer.write(`event: error\ndata: ${JSON.stringify(toPublicBackendError(error))}\n\n`);
    }
    close();
  }

  // Runtimes report a disconnect through this signal, or by cancelling the body.
  request.signal.addEventListener('abort', abort);
  if (request.signal.aborted) abort();
  else void run();
  return new Response(writer.body, { headers: HEADERS });
}
