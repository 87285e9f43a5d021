import { createIdleTimeout } from '../../backends/transport/http/idle-timeout';
import type { SendMessage } from '../../core/contract';

function pause(time: number, signal: AbortSignal) {
  return new Promise<void>((resolve) => {
    const timer = setTimeout(end, time);
    function end() {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    }
    signal.addEventListener('abort', end);
  });
}

/** Makes wrappers that keep one chat's messages `interval` apart. An early one waits, so none is lost. */
export function createThrottle() {
  let lastSent = -Infinity;
  // Several messages to a person can be waiting at once.
  let queue = Promise.resolve();

  async function waitForTurn(interval: number, signal: AbortSignal) {
    const early = lastSent + interval - performance.now();
    if (early > 0 && !signal.aborted) await pause(early, signal);
    if (!signal.aborted) lastSent = performance.now();
  }

  return (backend: SendMessage, interval = 0): SendMessage => {
    const spaced: SendMessage = async function* (messages, options) {
      // A round of tool results is part of a message that has already waited.
      if (messages.at(-1)?.role !== 'assistant') {
        queue = queue.then(() => waitForTurn(interval, options.signal));
        await queue;
        if (options.signal.aborted) return;
      }
      yield* backend(messages, options);
    };
    return Object.assign(spaced, backend);
  };
}

/** Fails a reply after `timeout` of silence, as the HTTP backends do by themselves. */
export function failOnSilence(backend: SendMessage, timeout = Infinity): SendMessage {
  const watched: SendMessage = async function* (messages, options) {
    const idleTimeout = createIdleTimeout(options.signal, timeout, 'sendMessage');
    const chunks = backend(messages, { ...options, signal: idleTimeout.signal })?.[Symbol.asyncIterator]?.();
    try {
      if (!chunks) throw new TypeError('sendMessage must be an `async function*` that yields the text.');
      for (let next; !(next = await idleTimeout.wait(chunks.next())).done;) yield next.value;
    } finally {
      idleTimeout.release();
      // Not awaited: a hung generator would never answer.
      void (async () => chunks?.return?.())().catch(() => {});
    }
  };
  return Object.assign(watched, backend);
}
