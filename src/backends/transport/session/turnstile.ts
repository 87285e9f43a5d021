import type { SendOptions } from '../../../core/contract';
import { ChatError } from '../../../core/errors';
import { requireText } from '../http/options';
import { unlessAborted } from '../../shared/per-session';

export interface TurnstileOptions {
  siteKey: string;
  /** A name for this use, which comes back when your server checks the token. */
  action?: string;
  /** Where a challenge appears, if the visitor gets one. By default, in the middle of the window. */
  container?: () => HTMLElement | null;
  /** For a content security policy. */
  nonce?: string;
  scriptUrl?: string;
}

interface TurnstileApi {
  render: (container: HTMLElement, parameters: Record<string, unknown>) => string | undefined;
  remove: (widget: string) => void;
}

const SCRIPT_URL = 'https://challenges.cloudflare.com/turnstile/v0/api.js?render=explicit';
// A modal panel turns pointer events off for the rest of the page.
const CENTRED = 'position:fixed;top:50%;left:50%;translate:-50% -50%;z-index:2147483647;pointer-events:auto';

/** The error codes that Cloudflare lists as worth retrying. The widget does so by itself, 8 seconds apart. */
const RETRYABLE = /^(10[2346]|1106|200500|300|600)/;
const MAX_RETRIES = 4;

const loaded = () => {
  // An element with the id "turnstile" is also a global of that name.
  const { turnstile: api } = globalThis as { turnstile?: Partial<TurnstileApi> };
  return api?.render ? (api as TurnstileApi) : undefined;
};

let loading: Promise<TurnstileApi> | undefined;

function load({ scriptUrl = SCRIPT_URL, nonce }: TurnstileOptions): Promise<TurnstileApi> {
  return (loading ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: scriptUrl, nonce: nonce ?? '' });
    script.onload = script.onerror = () => {
      const api = loaded();
      if (api) return resolve(api);
      loading = undefined;
      script.remove();
      const message = `Could not load ${scriptUrl}. Check the network, and the page's content security policy.`;
      reject(new ChatError(message, { code: 'offline' }));
    };
    document.head.append(script);
  }));
}

/** A `botCheck` for Cloudflare Turnstile. Its script is loaded when a token is first wanted. */
export function turnstile(config: TurnstileOptions): (options: SendOptions) => Promise<string> {
  requireText('turnstile', 'siteKey', config?.siteKey, "the widget's public key");
  return async (options) => {
    options.signal.throwIfAborted();
    const api = loaded() ?? (await unlessAborted(options, load(config)));
    const holder = document.createElement('div');
    const container = config.container?.();
    if (!container) holder.style.cssText = CENTRED;
    (container ?? document.body).append(holder);

    // A token is good for one use, so each gets a widget of its own.
    let retries = 0;
    let widget: string | undefined;
    const token = new Promise<string>((resolve, reject) => {
      const fail = (why: string) => {
        reject(new ChatError(`Turnstile ${why}.`, { code: 'unauthorized' }));
        // Tells Turnstile that the error has been dealt with.
        return true;
      };
      const retryOrFail = (why: string) => retries++ >= MAX_RETRIES && fail(why);
      widget = api.render(holder, {
        sitekey: config.siteKey,
        action: config.action,
        appearance: 'interaction-only',
        'response-field': false,
        callback: resolve,
        'error-callback': (code: string) =>
          RETRYABLE.test(code)
            ? retryOrFail(`kept failing, last with code ${code}`)
            : fail(`failed with code ${code}. Check \`siteKey\` and its hostnames`),
        'timeout-callback': () => retryOrFail('showed a challenge that was not solved in time'),
        'unsupported-callback': () => fail('does not support this browser'),
      });
    });
    try {
      return await unlessAborted(options, token);
    } finally {
      if (widget) api.remove(widget);
      holder.remove();
    }
  };
}
