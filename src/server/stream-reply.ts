import type { Chunk } from '../core/chunk';
import { consume } from '../core/consume';
import { discloseUpstream } from './errors';

const COMMENT = ':\n\n';
const KEEP_ALIVE_INTERVAL = 10_000;
/** Frames between breaks, so that a generator that never waits cannot keep the server from hearing a disconnect. */
const FRAMES_PER_SLICE = 500;

const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  // Both ask proxies and compression middleware not to hold the stream back.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
};

/** A response body to write to. Node 20's TransformStream can throw when a write meets a cancel. */
function createOutlet(onCancel: () => void) {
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

/** Sends chunks as server-sent events, no faster than they are read, until they end or the client goes. */
export function streamReply(
  request: Request,
  open: (signal: AbortSignal) => AsyncIterable<Chunk>,
  report: (error: unknown) => void,
): Response {
  const controller = new AbortController();
  const { signal } = controller;
  const outlet = createOutlet(abort);
  const keepAlive = setInterval(() => outlet.isFull() || outlet.write(COMMENT), KEEP_ALIVE_INTERVAL);

  function close() {
    clearInterval(keepAlive);
    // This use also keeps the request alive: Node stops telling a collected one of aborts.
    request.signal.removeEventListener('abort', abort);
    outlet.close();
  }

  function abort() {
    close();
    controller.abort();
  }

  async function run() {
    let frames = 0;
    // Some runtimes hold the headers back until the first byte.
    outlet.write(COMMENT);
    try {
      await consume(open(signal), signal, async (chunk) => {
        outlet.write(`data: ${JSON.stringify(chunk ?? '')}\n\n`);
        await outlet.drained();
        if (++frames % FRAMES_PER_SLICE === 0) await new Promise((resolve) => setTimeout(resolve));
      });
      outlet.write('data: [DONE]\n\n');
    } catch (error) {
      report(error);
      outlet.write(`event: error\ndata: ${JSON.stringify(discloseUpstream(error))}\n\n`);
    }
    close();
  }

  // Runtimes tell of a disconnect by this signal, or by cancelling the body.
  request.signal.addEventListener('abort', abort);
  if (request.signal.aborted) abort();
  else void run();
  return new Response(outlet.body, { headers: HEADERS });
}
