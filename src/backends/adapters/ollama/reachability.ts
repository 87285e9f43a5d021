import type { Connection, ConnectionEvent, SendOptions } from '../../../core/contract';
import { ChatError } from '../../../core/errors';
import { fetchText } from '../../transport/http/fetch-text';
import { readWhole } from '../../transport/http/frames';
import { isObject, parseJson } from '../../shared/json';
import { bearer, type ModelOptions } from '../../shared/model/options';

/** What the user is told to do about each state. */
export interface OllamaHints {
  /** Nothing answers at the address. */
  unreachable?: string;
  /** Ollama answers, but not to this page's origin. */
  blocked?: string;
  missingModel?: string;
  /** Whatever answers there will not list its models. */
  refused?: string;
}

const CHECK_TIMEOUT = 5_000;
const FIRST_DELAY = 2_000;
const LONGEST_DELAY = 60_000;

const defaultHints = (model: string): Required<OllamaHints> => ({
  unreachable: 'Ollama is not running. Open its app, or run "ollama serve".',
  blocked: `Ollama does not allow this page. Restart it with OLLAMA_ORIGINS set to ${globalThis.location?.origin ?? "the page's origin"}.`,
  missingModel: `The model is not installed. Run "ollama pull ${model}".`,
  refused: 'The server would not list its models. Check the address and any key.',
});

const withTag = (name: unknown) =>
  String(name)
    .toLowerCase()
    .replace(/:latest$/, '');

/** Watches whether `config.model` can be used at `config.url`, Ollama's base address. */
export function watchReachability(config: ModelOptions & { hints?: OllamaHints }) {
  const http = { ...config, url: `${config.url}/api/tags`, timeout: CHECK_TIMEOUT };
  const wakers = new Set<() => void>();
  let connected = false;
  let watchers = 0;

  const failedStatus = (cause: keyof OllamaHints, model = config.model): Connection => ({
    state: cause === 'unreachable' ? 'disconnected' : 'error',
    hint: config.hints?.[cause] ?? defaultHints(model)[cause],
  });

  /** A browser reports a CORS refusal as a network error. An opaque request, with status 0, tells them apart. */
  async function answersOpaquely(options: SendOptions): Promise<boolean> {
    const request = { method: 'GET', mode: 'no-cors' } as const;
    return readWhole(fetchText({ ...http, headers: undefined }, request, options)).then(
      () => true,
      (error) => error instanceof ChatError && error.status !== undefined,
    );
  }

  async function check(options: SendOptions, wanted = config.model): Promise<Connection> {
    try {
      const request = { method: 'GET', headers: bearer(config) };
      const body = parseJson(await readWhole(fetchText(http, request, options)));
      if (!isObject(body) || !Array.isArray(body.models)) return failedStatus('refused');
      const found = body.models.some((model) => isObject(model) && withTag(model.name) === withTag(wanted));
      return found ? { state: 'connected' } : failedStatus('missingModel', wanted);
    } catch (error) {
      const { code, status } = error as Partial<ChatError>;
      if (code === 'offline')
        return failedStatus((await answersOpaquely(options)) ? 'blocked' : 'unreachable');
      return failedStatus(code === 'timeout' ? 'unreachable' : status === 403 ? 'blocked' : 'refused');
    }
  }

  /** Resolves after `delay`, when the user comes back to the page, or when a turn shows that things changed. */
  function waitForNextCheck(signal: AbortSignal, delay?: number) {
    const page = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let wake = () => {};
    const done = new Promise<void>((resolve) => (wake = resolve)).then(() => {
      clearTimeout(timer);
      page.abort();
      wakers.delete(wake);
    });
    const wakeIfVisible = () => globalThis.document?.hidden || wake();
    wakers.add(wake);
    if (delay) timer = setTimeout(wakeIfVisible, delay);
    if (signal.aborted) wake();
    signal.addEventListener('abort', wake, { signal: page.signal });
    for (const name of ['focus', 'online', 'visibilitychange']) {
      globalThis.addEventListener?.(name, wakeIfVisible, { signal: page.signal });
    }
    return done;
  }

  async function* connect(options: SendOptions): AsyncGenerator<ConnectionEvent> {
    const { signal } = options;
    watchers++;
    signal.addEventListener('abort', () => watchers--);
    let shown: Connection = { state: 'connecting' };
    yield { type: 'status', ...shown };
    for (let failures = 0; !signal.aborted;) {
      const found = await check(options);
      if (signal.aborted) return;
      connected = found.state === 'connected';
      failures = connected ? 0 : failures + 1;
      // Started before the yield, so that no wake-up is missed while the listener is busy.
      const nextCheck = waitForNextCheck(
        signal,
        failures && Math.min(FIRST_DELAY * 2 ** (failures - 1), LONGEST_DELAY),
      );
      if (found.state !== shown.state || found.hint !== shown.hint)
        yield { type: 'status', ...(shown = found) };
      await nextCheck;
    }
  }

  return {
    connect,
    /** Adds the hint to a turn's error as `publicMessage`, except on a server, which the user cannot fix. */
    async withHint(error: unknown, options: SendOptions, model: string): Promise<unknown> {
      if (!(error instanceof ChatError) || !(watchers || 'document' in globalThis)) return error;
      const { message, code, status } = error;
      if (code !== 'offline' && status !== 403 && status !== 404) return error;
      const { hint } = await check(options, model);
      return hint ? new ChatError(message, { code, status, publicMessage: hint, cause: error }) : error;
    },
    /** Checks again if a turn's outcome contradicts the status. */
    reportTurn(worked: boolean) {
      if (worked !== connected) wakers.forEach((wake) => wake());
    },
  };
}
