import type { Contact, SendOptions } from '../../../core/contract';
import { ChatError } from '../../../core/errors';
import { perSession, linkedAbortController, unlessAborted } from '../../shared/per-session';
import type { SessionOptions } from './options';
import { call, hold, isToken, newsIn, requestGrant } from './request-grant';
import type { HeldGrant, SessionTokens } from './types';

interface Held {
  /** The token in use, or the request for it. */
  current?: Promise<HeldGrant>;
  /** The last grant, even if it has expired. */
  last?: HeldGrant;
  started: Promise<void>;
  markStarted: () => void;
  /** The last contact update. They go in order, so that an old one cannot overtake a new one. */
  updating?: Promise<unknown>;
}

const heldFor = perSession((): Held => {
  let markStarted = () => {};
  return { started: new Promise((resolve) => (markStarted = resolve)), markStarted };
});

/** A 403 says that the token is good and may not do this, so a new one would not help. */
const isExpiry = (error: unknown) =>
  error instanceof ChatError && error.code === 'unauthorized' && error.status !== 403;

const hostOf = (url: string) => /^(?:\w+:)?\/\/([^/?#]*)/.exec(url)?.[1] ?? '';

function check(config: SessionOptions): void {
  const { url, create, token, timeout = 1 } = config ?? {};
  const given = [url, create, token].filter((source) => source !== undefined);
  if (
    given.length !== 1 ||
    !((typeof url === 'string' && url) || typeof create === 'function' || isToken(token))
  ) {
    throw new TypeError(
      'sessionTokens() needs exactly one of `url` (an address), `create` (a function) and `token` (text with no spaces).',
    );
  }
  if (!(timeout > 0)) throw new TypeError('sessionTokens() needs `timeout` in milliseconds above 0.');
}

/** Gives a backend a token for each person: made on first use, held in memory, and renewed when refused. */
export function sessionTokens(config: SessionOptions): SessionTokens {
  check(config);
  const { token, contactUrl } = config;
  const fixed = token === undefined ? undefined : Promise.resolve(hold({ token }, config));
  const owner = {};
  /** The token that each caller of `headers` was given last. */
  const handedOut = new WeakMap<AbortSignal, Held['current']>();

  async function renew(held: Held, options: SendOptions) {
    // Other calls may be waiting too, so it ends with the session and not with the call that began it.
    const scope = linkedAbortController({ session: options.session });
    try {
      const grant = await requestGrant(config, { ...options, signal: scope.signal }, held.last);
      const news = newsIn(grant, Boolean(held.last));
      held.last = grant;
      held.markStarted();
      if (news) options.session?.report(news);
      return grant;
    } catch (error) {
      held.current = undefined;
      throw error;
    } finally {
      scope.abort();
    }
  }

  const tokens: SessionTokens = {
    headers: (options) => tokens.for('').headers(options),
    for(url) {
      // A function has no address of its own, and its token must not go to another backend's server.
      const heldBy = (options: SendOptions) => heldFor(options, owner, config.url ?? `//${hostOf(url)}`);

      async function withToken<Result>(options: SendOptions, work: (grant: HeldGrant) => Promise<Result>) {
        const held = heldBy(options);
        for (let isRetry = false; ; isRetry = true) {
          options.signal.throwIfAborted();
          const used = fixed ?? (held.current ??= renew(held, options));
          const grant = await unlessAborted(options, used);
          try {
            return await work(grant);
          } catch (error) {
            if (fixed || !isExpiry(error)) throw error;
            // If it has changed, another call has met the same refusal and renewed it.
            if (held.current === used) held.current = undefined;
            if (isRetry) throw error;
          }
        }
      }

      const headers: SessionTokens['headers'] = async ({ refresh, ...options }) => {
        const held = heldBy(options);
        const refused = handedOut.get(options.signal) ?? held.current;
        // Uploads that are refused together share one renewal.
        if (refresh && held.current === refused) held.current = undefined;
        const granted = withToken(options, async (grant) => grant.headers);
        handedOut.set(options.signal, held.current);
        return granted;
      };

      const startSession = (options: SendOptions) => withToken(options, async () => {});
      if (!contactUrl) return { withToken, headers, extras: { startSession } };

      async function updateContact(body: Contact, options: SendOptions) {
        const held = heldBy(options);
        const patch = ({ headers }: HeldGrant) =>
          call(config, contactUrl as string, { method: 'PATCH', headers, body }, options);
        const update = Promise.allSettled([fixed ?? held.started, held.updating]).then(() =>
          withToken(options, patch),
        );
        held.updating = update;
        await unlessAborted(options, update);
      }
      return { withToken, headers, extras: { startSession, updateContact } };
    },
  };
  return tokens;
}
