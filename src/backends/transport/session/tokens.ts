import type { Contact, SendOptions } from '../../../core/contract';
import { ChatError } from '../../../core/errors';
import { perSession, linkedAbortController, unlessAborted } from '../../shared/per-session';
import type { SessionOptions } from './options';
import { fetchSessionRoute, withHeaders, isToken, sessionNewsOf, requestGrant } from './request-grant';
import type { HeldGrant, SessionTokens } from './types';

interface TokenState {
  /** The token in use, or the request for it. */
  current?: Promise<HeldGrant>;
  /** The last grant, even if it has expired. */
  last?: HeldGrant;
  started: Promise<void>;
  markStarted: () => void;
  /** The last contact update. They go in order, so that an old one cannot overwrite a new one. */
  updating?: Promise<unknown>;
}

const stateFor = perSession((): TokenState => {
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
  const fixed = token === undefined ? undefined : Promise.resolve(withHeaders({ token }, config));
  const owner = {};
  /** The token that each caller of `headers` was given last. */
  const lastIssued = new WeakMap<AbortSignal, TokenState['current']>();

  async function renew(state: TokenState, options: SendOptions) {
    // Other calls may be waiting too, so it ends with the session and not with the call that began it.
    const controller = linkedAbortController({ session: options.session });
    try {
      const grant = await requestGrant(config, { ...options, signal: controller.signal }, state.last);
      const news = sessionNewsOf(grant, Boolean(state.last));
      state.last = grant;
      state.markStarted();
      if (news) options.session?.report(news);
      return grant;
    } catch (error) {
      state.current = undefined;
      throw error;
    } finally {
      controller.abort();
    }
  }

  const tokens: SessionTokens = {
    headers: (options) => tokens.for('').headers(options),
    for(url) {
      // A token from `create` has no URL, so it is kept per host. It must not go to another backend's server.
      const stateOf = (options: SendOptions) => stateFor(options, owner, config.url ?? `//${hostOf(url)}`);

      async function withGrant<Result>(options: SendOptions, work: (grant: HeldGrant) => Promise<Result>) {
        const state = stateOf(options);
        for (let isRetry = false; ; isRetry = true) {
          options.signal.throwIfAborted();
          const used = fixed ?? (state.current ??= renew(state, options));
          const grant = await unlessAborted(options, used);
          try {
            return await work(grant);
          } catch (error) {
            if (fixed || !isExpiry(error)) throw error;
            // If it has changed, another call was refused too and has renewed it.
            if (state.current === used) state.current = undefined;
            if (isRetry) throw error;
          }
        }
      }

      /** Contact updates that were asked for earlier go first. They wait for a session, so this starts it. */
      async function withToken<Result>(options: SendOptions, work: (grant: HeldGrant) => Promise<Result>) {
        const { updating } = stateOf(options);
        if (updating) await withGrant(options, () => unlessAborted(options, Promise.allSettled([updating])));
        return withGrant(options, work);
      }

      const headers: SessionTokens['headers'] = async ({ refresh, ...options }) => {
        const state = stateOf(options);
        const refused = lastIssued.get(options.signal) ?? state.current;
        // Uploads that are refused together share one renewal.
        if (refresh && state.current === refused) state.current = undefined;
        const granted = withGrant(options, async (grant) => grant.headers);
        lastIssued.set(options.signal, state.current);
        return granted;
      };

      const startSession = (options: SendOptions) => withGrant(options, async () => {});
      if (!contactUrl) return { withToken, headers, extras: { startSession } };

      async function updateContact(body: Contact, options: SendOptions) {
        const state = stateOf(options);
        const patch = ({ headers }: HeldGrant) =>
          fetchSessionRoute(config, contactUrl as string, { method: 'PATCH', headers, body }, options);
        const update = Promise.allSettled([fixed ?? state.started, state.updating]).then(() =>
          withGrant(options, patch),
        );
        state.updating = update;
        await unlessAborted(options, update);
      }
      return { withToken, headers, extras: { startSession, updateContact } };
    },
  };
  return tokens;
}
