// Which scripts the page has asked for. A failed import names only its own file, not the one that it lacked.
const outcomes = new Map<string, 'loaded' | 'failed'>();
let observer: PerformanceObserver | undefined;

function record(entries: PerformanceEntry[]) {
  for (const { name, initiatorType, responseStatus } of entries as PerformanceResourceTiming[]) {
    if (initiatorType === 'fetch' || !/\.m?js(\?|$)/.test(name)) continue;
    outcomes.set(name, responseStatus === 0 || responseStatus >= 400 ? 'failed' : 'loaded');
  }
}

/** Call it before an import, since the browser's own list of requests can be full. */
export function watchScripts(): void {
  if (observer || !('document' in globalThis)) return;
  if (!globalThis.PerformanceObserver?.supportedEntryTypes?.includes('resource')) return;
  observer = new PerformanceObserver((list) => record(list.getEntries()));
  observer.observe({ type: 'resource', buffered: true });
}

export function outcomeOf(address: string) {
  record(observer?.takeRecords() ?? []);
  return outcomes.get(address);
}
