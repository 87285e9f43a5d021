// Chromium remembers a failed import for the life of the page, so a retry needs fresh addresses.
const freshAddresses = new Map<string, string>();
let retries = 0;
let observer: PerformanceObserver | undefined;

function renew(address: string): string {
  const url = new URL(address);
  url.searchParams.delete('retry');
  const original = url.href;
  url.searchParams.set('retry', String(++retries));
  freshAddresses.set(original, url.href);
  return url.href;
}

/** The error names only the module that was asked for, not the chunks it imports that failed with it. */
export function watchFailedScripts() {
  if (observer || !globalThis.PerformanceObserver?.supportedEntryTypes?.includes('resource')) return;
  observer = new PerformanceObserver((list) => {
    for (const { name, responseStatus } of list.getEntries() as PerformanceResourceTiming[]) {
      if (/\.m?js(\?|$)/.test(name) && (responseStatus === 0 || responseStatus >= 400)) renew(name);
    }
  });
  observer.observe({ type: 'resource', buffered: true });
}

export async function retryImport<Module>(failure: unknown): Promise<Module> {
  const address = /dynamically imported module: (https?:\S+)$/.exec(String(failure))?.[1];
  if (!address) throw failure;
  const fresh = renew(address);
  const chunks = [...freshAddresses].filter(([original]) => original.startsWith(new URL('.', address).href));
  if (chunks.length > 1) {
    // Scoped to the fresh copies, so that the page's other modules resolve as they did.
    const scopes = Object.fromEntries(chunks.map(([, copy]) => [copy, Object.fromEntries(chunks)]));
    const map = Object.assign(document.createElement('script'), { type: 'importmap' });
    map.textContent = JSON.stringify({ scopes });
    document.head.append(map);
  }
  return (await import(/* @vite-ignore */ /* webpackIgnore: true */ fresh)) as Module;
}
