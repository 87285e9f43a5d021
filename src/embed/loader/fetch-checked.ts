type Policy = { createScriptURL: (address: string) => string };
declare const window: { trustedTypes?: { createPolicy: (name: string, rules: Policy) => Policy } };

/** Read now: it is null once this script has run. */
const script = document.currentScript as HTMLScriptElement | null;
const retryQueries = new Map<string, string>();
let policy: Policy | undefined;

function trustedAddress(address: string): string {
  policy ??= window.trustedTypes?.createPolicy('confab', { createScriptURL: (own) => own });
  return policy?.createScriptURL(address) ?? address;
}

/** An element that fetches a module and checks its hash. A link needs no Trusted Types policy, but WebKit checks only a script. */
function createFetcher(href: string) {
  return navigator.vendor.startsWith('Apple')
    ? Object.assign(document.createElement('script'), { type: 'module', src: trustedAddress(href) })
    : Object.assign(document.createElement('link'), { rel: 'modulepreload', href });
}

const pathOf = (name: string, hash: string) => `files/${name}-${hash.replace(/\W/g, '').slice(0, 8)}.js`;

/** Fetches a file from beside this script, and has the browser refuse it unless it matches its hash. */
export async function fetchChecked(name: string, hash: string, nonce = script?.nonce): Promise<unknown> {
  const { href } = new URL(pathOf(name, hash) + (retryQueries.get(name) ?? ''), script?.src);
  let fetcher: HTMLElement | undefined;
  try {
    await new Promise((onload, onerror) => {
      fetcher = Object.assign(createFetcher(href), { nonce, integrity: `sha256-${hash}`, onload, onerror });
      document.head.append(fetcher);
    });
    // The browser answers this from the copy that it has just checked.
    return ((await import(/* @vite-ignore */ href)) as { default: unknown }).default;
  } catch {
    // A browser remembers a module that failed, so the next try needs another address.
    retryQueries.set(name, `?${Math.random()}`);
    throw new Error(`Could not load ${href}. Serve it unchanged, with CORS.`);
  } finally {
    fetcher?.remove();
  }
}
