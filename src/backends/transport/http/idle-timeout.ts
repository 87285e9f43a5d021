import { ChatError } from '../../../core/errors';

export const LONGEST_TIMER = 2 ** 31 - 1;

/** Ends a request on an abort or a long silence, even if a custom `fetch` ignores its signal. */
export function createIdleTimeout(outer: AbortSignal, timeout: number, address: string) {
  const controller = new AbortController();
  const { signal } = controller;
  const passOn = () => controller.abort(outer.reason);
  const giveUp = () =>
    controller.abort(
      new ChatError(`${address} was silent for ${timeout} ms. Raise \`timeout\` if it needs longer.`, {
        code: 'timeout',
      }),
    );
  outer.addEventListener('abort', passOn);

  return {
    signal,
    /** Only time spent in here counts as silence, so a slow reader causes no timeout. */
    wait<T>(work: T | Promise<T>): Promise<T> {
      const timer = setTimeout(giveUp, Math.min(timeout, LONGEST_TIMER));
      let stop: () => void;
      return new Promise<T>((resolve, reject) => {
        stop = () => reject(signal.reason);
        signal.addEventListener('abort', stop);
        if (signal.aborted) stop();
        Promise.resolve(work).then(resolve, reject);
      }).finally(() => {
        clearTimeout(timer);
        signal.removeEventListener('abort', stop);
      });
    },
    release() {
      outer.removeEventListener('abort', passOn);
      controller.abort();
    },
  };
}

export type IdleTimeout = ReturnType<typeof createIdleTimeout>;
