import { ChatError } from '../../../core/errors';

const GRACE = 1_000;

/**
 * A browser breaks a page's requests just before it unloads the page. Reported at once, that would
 * be stored as a failed reply, and not as one to resume. So this holds such a failure back a moment.
 */
export async function* delayUnloadError<Item>(items: AsyncIterable<Item>, signal: AbortSignal) {
  try {
    yield* items;
  } catch (error) {
    const isBroken = error instanceof ChatError && ['cut-off', 'offline'].includes(error.code);
    if (isBroken && !signal.aborted && 'document' in globalThis) {
      await new Promise((resolve) => setTimeout(resolve, GRACE));
    }
    throw error;
  }
}
