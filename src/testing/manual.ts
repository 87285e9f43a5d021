import type { Chunk } from '../core/chunk';
import type { Backend, SendOptions } from '../core/contract';
import type { Message } from '../core/message';
import { toMessage } from '../core/to-message';

/** One call of a manual backend, open until you end it. */
export interface ManualCall<TurnOptions = unknown> {
  readonly messages: readonly Message[];
  readonly options: SendOptions<TurnOptions>;
  /** The chat has stopped reading the stream. */
  readonly closed: boolean;
  push: (...chunks: Chunk[]) => void;
  end: () => void;
  fail: (error: unknown) => void;
}

export type ManualBackend<TurnOptions = unknown> = Backend<TurnOptions> & {
  readonly calls: readonly ManualCall<TurnOptions>[];
  /** The earliest call that this has not yet handed out, waiting for it if need be. */
  nextCall: () => Promise<ManualCall<TurnOptions>>;
};

type Step = { chunk: Chunk } | { error: unknown } | 'end';

/** A queue that can be awaited. */
function createQueue<Item>() {
  const items: Item[] = [];
  const waiters: ((item: Item) => void)[] = [];
  return {
    put: (item: Item) => void (waiters.length ? waiters.shift()?.(item) : items.push(item)),
    take: () =>
      new Promise<Item>((resolve) => (items.length ? resolve(items.shift() as Item) : waiters.push(resolve))),
  };
}

/** A backend that a test drives chunk by chunk, so that it can hold a reply in any state without timers. */
export function manual<TurnOptions = unknown>(): ManualBackend<TurnOptions> {
  const calls: ManualCall<TurnOptions>[] = [];
  const newCalls = createQueue<ManualCall<TurnOptions>>();

  const backend: Backend<TurnOptions> = (messages, options) => {
    const steps = createQueue<Step>();
    const call = {
      messages: messages.map(toMessage),
      options,
      closed: false,
      push: (...chunks: Chunk[]) => chunks.forEach((chunk) => steps.put({ chunk })),
      end: () => steps.put('end'),
      fail: (error: unknown) => steps.put({ error }),
    };
    calls.push(call);
    newCalls.put(call);

    const iterator: AsyncIterableIterator<Chunk> = {
      [Symbol.asyncIterator]: () => iterator,
      async next() {
        const step = await steps.take();
        if (step !== 'end' && 'chunk' in step) return { value: step.chunk };
        call.closed = true;
        if (step !== 'end') throw step.error;
        return { done: true, value: undefined };
      },
      async return() {
        call.closed = true;
        return { done: true, value: undefined };
      },
    };
    return iterator;
  };

  return Object.assign(backend, { calls, nextCall: newCalls.take });
}
