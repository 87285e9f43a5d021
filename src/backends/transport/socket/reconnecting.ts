import type {
  ConnectionEvent,
  ConnectionState,
  LiveEvent,
  PushedMessage,
  SendOptions,
} from '../../../core/contract';
import { warn } from '../../../core/dev';
import { ChatError, describeThrown } from '../../../core/errors';
import { LONGEST_TIMER } from '../http/idle-timeout';
import { linkedAbortController } from '../../shared/per-session';
import { createQueue } from '../../../core/async-queue';

export interface RetryOptions {
  /** Milliseconds before the first try, 1,000 by default. It doubles each time, give or take 30%. */
  firstDelay?: number;
  /** 30,000 by default. */
  longestDelay?: number;
  /** Tries in a row before giving up, 10 by default. */
  tries?: number;
}

/** How one connection reports to the chat. */
export interface Link {
  connected: () => void;
  push: (message: PushedMessage) => void;
  /** Passes on typing, a receipt, an update or a handover. The chat checks it. */
  notify: (event: LiveEvent) => void;
}

const JITTER = 0.3;
/** In first delays. A connection that drops sooner has not recovered, and the tries go on counting. */
const STABLE_AFTER = 5;

/** Trying again would only get the same answer. */
function isRefusal(error: unknown): error is ChatError {
  if (!(error instanceof ChatError)) return false;
  const { code, status = 0 } = error;
  if (code === 'timeout' || code === 'rate-limited') return false;
  return ['unauthorized', 'invalid-identity', 'unknown'].includes(code) || (status >= 400 && status < 500);
}

/**
 * Makes a backend's `connect` from a function that holds one connection open, and settles when that
 * ends. It must close the connection when `options.signal` aborts.
 */
export function reconnecting<TurnOptions = unknown>(
  open: (link: Link, options: SendOptions<TurnOptions>) => Promise<void>,
  { firstDelay = 1_000, longestDelay = 30_000, tries = 10 }: RetryOptions = {},
): (options: SendOptions<TurnOptions>) => AsyncGenerator<ConnectionEvent> {
  if (!(firstDelay > 0 && longestDelay > 0 && tries >= 0)) {
    throw new RangeError(
      '`firstDelay` and `longestDelay` must be milliseconds above 0, and `tries` 0 or more.',
    );
  }

  function delayBefore(tried: number, failure: unknown) {
    const delay = Math.min(firstDelay * 2 ** tried, longestDelay) * (1 + JITTER * (2 * Math.random() - 1));
    const asked = failure instanceof ChatError ? (failure.retryAfter ?? 0) * 1000 : 0;
    return Math.min(Math.max(Math.min(delay, longestDelay), asked), LONGEST_TIMER);
  }

  async function keepOpen(options: SendOptions<TurnOptions>, emit: (event: ConnectionEvent) => void) {
    const { signal } = options;
    const show = (state: ConnectionState, hint?: string) =>
      emit({ type: 'status', state, ...(hint && { hint }) });
    let cameOnline = false;
    let wake = () => {};
    signal.addEventListener('abort', () => wake());
    const onOnline = () => {
      cameOnline = true;
      wake();
    };
    globalThis.addEventListener?.('online', onOnline, { signal });

    for (let tried = 0; !signal.aborted; tried++) {
      let since: number | undefined;
      let failure: unknown;
      const link: Link = {
        connected() {
          cameOnline = false;
          if (since === undefined) show('connected');
          since ??= Date.now();
        },
        push: (message) => emit({ type: 'message', message }),
        notify: emit,
      };
      cameOnline = false;
      show('connecting');
      const attempt = linkedAbortController(options);
      try {
        await open(link, { ...options, signal: attempt.signal });
      } catch (thrown) {
        failure = thrown;
      }
      attempt.abort();
      if (signal.aborted) return;
      if (isRefusal(failure)) {
        show('error', failure.publicMessage);
        throw failure;
      }

      if (cameOnline || (since !== undefined && Date.now() - since >= STABLE_AFTER * firstDelay)) tried = 0;
      const givesUp = tried >= tries && !cameOnline;
      if (givesUp && failure) warn(`Gave up reconnecting. ${describeThrown(failure)}`);
      show(givesUp ? 'gave-up' : 'disconnected');
      if (cameOnline) continue;
      let timer: ReturnType<typeof setTimeout> | undefined;
      await new Promise<void>((resolve) => {
        wake = resolve;
        if (!givesUp) timer = setTimeout(resolve, delayBefore(tried, failure));
      });
      clearTimeout(timer);
      if (cameOnline) tried = -1;
    }
  }

  return async function* (options) {
    const scope = linkedAbortController(options);
    const events = createQueue<ConnectionEvent>();
    scope.signal.addEventListener('abort', () => events.end());
    keepOpen({ ...options, signal: scope.signal }, events.push).then(() => events.end(), events.end);
    try {
      yield* events.read();
    } finally {
      scope.abort();
    }
  };
}
