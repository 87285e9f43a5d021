/** For each diagram whose file did not load, the function that tries again. */
const waiting = new Set<() => void>();

export function retryWaiting(): void {
  const retries = [...waiting];
  waiting.clear();
  for (const retry of retries) retry();
}

/** Calls `retry` once, when the browser is back online or at `retryWaiting`. Returns a function that cancels. */
export function waitToRetry(retry: () => void): () => void {
  window.addEventListener('online', retryWaiting, { once: true });
  waiting.add(retry);
  return () => void waiting.delete(retry);
}
