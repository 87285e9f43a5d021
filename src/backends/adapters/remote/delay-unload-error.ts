import { ChatError } from '../../../core/errors';

const ERROR_DELAY = 1_000;

/**
 * Delays a connection error. A browser aborts a page's requests just before it unloads the page, and an
 * error thrown at once would store the reply as failed, so it would not be resumed.
 */
export async function* delayUnloadError<Item>(items: AsyncIterable<Item>, signal: AbortSignal) {
  try {
    yield* items;
  } catch (error) {
    const isBroken = error instanceof ChatError && ['cut-off', 'offline'].includes(error.code);
    if (isBroken && !signal.aborted && 'document' in globalThis) {
      await new Promise((resolve) => setTimeout(resolve, ERROR_DELAY));
    }
    throw error;
  }
}
