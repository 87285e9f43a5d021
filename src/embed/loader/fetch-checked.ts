type Policy = { createScriptURL: (address: string) => string };
declare const window: { trustedTypes?: { createPolicy: (name: string, rules: Policy) => Policy } };

/** Read now: it is null once this script has run. */
const script = document.currentScript as HTMLScriptElement | null;
const failures: Record<string, string> = {};
let policy: Policy | undefined;

const trust = (address: string) =>
  (policy ??= window.trustedTypes?.createPolicy('confab', { createScriptURL: String }))?.createScriptURL(
    address,
  ) ?? address;

/** Fetches a file from beside this script, and has the browser refuse it unless it matches its hash. */
export async function fetchChecked(name: string, hash: string, nonce = script?.nonce): Promise<unknown> {
  // A browser remembers a module that failed, so the next try needs another address.
  const { href } = new URL(
    `files/${name}-${hash.replace(/\W/g, '').slice(0, 8)}.js${failures[name] ?? ''}`,
    script?.src,
  );
  // A link needs no Trusted Types policy, but WebKit does not check its hash. The import gets what was checked.
  const isWebKit = /^A/.test(navigator.vendor);
  const element = document.createElement(isWebKit ? 'script' : 'link');
  try {
    const source = isWebKit ? { type: 'module', src: trust(href) } : { rel: 'modulepreload', href };
    await new Promise((onload, onerror) =>
      document.head.append(
        Object.assign(element, source, { nonce, integrity: `sha256-${hash}`, onload, onerror }),
      ),
    );
    return ((await import(/* @vite-ignore */ href)) as { default: unknown }).default;
  } catch {
    failures[name] = `?${Math.random()}`;
    throw new Error(`Could not load ${href}. Serve it unchanged, with CORS.`);
  } finally {
    element.remove();
  }
}
