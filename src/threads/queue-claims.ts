import type { Claim } from '../core/chat/queue-types';
import { keysUnder, readItem, removeUnder, writeItem } from './device';
import { withLock } from './saving/lock';
import { keyOf } from './stores/key-values';

/** A write to localStorage takes a moment to reach a tab in another process. The lock is kept meanwhile. */
const SPREAD_MS = 1_000;
/** By then every tab has heard of the message. If it is still in the queue, its tab crashed as it sent it. */
const CLAIM_MS = 30_000;

/** Gives each message of a queue to the first tab that asks. With no `scope` there is no other tab. */
export function createClaims(scope: string | undefined, signal: AbortSignal): Claim {
  if (scope === undefined) return (_, take) => queueMicrotask(() => take(true));
  return (id, take) => {
    const key = keyOf(scope, 'claim', id);
    void withLock(key, async () => {
      for (const old of keysUnder(keyOf(scope, 'claim')))
        if (Math.abs(Date.now() - Number(readItem(old))) > CLAIM_MS) removeUnder(old);
      if (!take(readItem(key) === undefined) || signal.aborted) return;
      writeItem(key, String(Date.now()));
      await new Promise((resolve) => setTimeout(resolve, SPREAD_MS));
    });
  };
}
