import type { Claim } from '../core/chat/queue-types';
import { keysUnder, readItem, removeUnder, writeItem } from './device';
import { withLock } from './saving/lock';
import { delay } from './saving/reader';
import { keyOf } from './stores/key-values';

/** A write to localStorage takes a moment to reach a tab in another process. */
const SPREAD_MS = 1_000;
/** By then every tab has heard of the message. */
const CLAIM_MS = 30_000;

interface ClaimsHost {
  /** Missing if there is no other tab. */
  scope: string | undefined;
  signal: AbortSignal;
  /** Resolves once the store has all of the open thread. */
  whenSaved: () => Promise<void>;
  /** Resolves to whether storage shows that the message has yet to be sent. */
  isStillWaiting: (id: string) => Promise<boolean>;
}

/**
 * Gives each message of a queue to the first tab that asks. That tab keeps the lock until its send is stored
 * or its page closes, so the next one to ask can tell from storage whether the message went.
 */
export function createClaims({ scope, signal, whenSaved, isStillWaiting }: ClaimsHost): Claim {
  if (scope === undefined) return (_, take) => queueMicrotask(() => take(true));
  return (id, take) => {
    const key = keyOf(scope, 'claim', id);
    void withLock(key, async () => {
      for (const old of keysUnder(keyOf(scope, 'claim')))
        if (Math.abs(Date.now() - Number(readItem(old))) > CLAIM_MS) removeUnder(old);
      const isClaimed = readItem(key) !== undefined;
      if (isClaimed) await delay(SPREAD_MS, signal);
      if (!take(!isClaimed || (await isStillWaiting(id))) || signal.aborted) return;
      writeItem(key, String(Date.now()));
      await new Promise((resolve) => setTimeout(resolve, SPREAD_MS));
      const done = new AbortController();
      await Promise.race([whenSaved(), delay(CLAIM_MS, AbortSignal.any([signal, done.signal]))]);
      done.abort();
    });
  };
}
