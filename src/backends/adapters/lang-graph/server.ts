import type { SendOptions } from '../../../core/contract';
import { warn } from '../../../core/dev';
import { ChatError, describeThrown } from '../../../core/errors';
import { createUuid } from '../../../core/id';
import { hash } from '../../shared/hash';
import { isObject, parseJson } from '../../shared/json';
import { perSession, unlessAborted } from '../../shared/per-session';
import { badResponse, excerpt, NOT_FOUND_ADVICE } from '../../transport/http/errors';
import { fetchText } from '../../transport/http/fetch-text';
import { sseFrames } from '../../transport/http/frames';
import { joinUrl, type HttpOptions, type HttpRequest } from '../../transport/http/options';
import type { GraphMessage, ThreadState } from './types';

/** A thread's state holds every inline file of the conversation. */
const MAX_RESPONSE_LENGTH = 100_000_000;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

interface WireState {
  values?: { messages?: unknown };
  tasks?: ThreadState['tasks'];
  checkpoint?: { checkpoint_id?: string };
  metadata?: { run_id?: string };
  created_at?: string;
}

/** The server takes only UUIDs, so any other id gets one that is made from it. */
const toUuid = (id: string) =>
  UUID.test(id) ? id : hash(id).replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');

/** For a checkpoint that it does not have, the server answers with an empty state that has no date. */
function toState({ values, tasks = [], checkpoint, metadata, created_at }: WireState = {}) {
  const checkpointId = checkpoint?.checkpoint_id;
  if (!checkpointId || !created_at) return undefined;
  const messages = (Array.isArray(values?.messages) ? values.messages : []) as GraphMessage[];
  return { checkpointId, runId: metadata?.run_id, messages, tasks } satisfies ThreadState;
}

function ifNotFound(error: unknown): undefined {
  if (error instanceof ChatError && error.status === 404) return undefined;
  throw error;
}

function explainNotFound(error: unknown): never {
  if (!(error instanceof ChatError) || error.status !== 404) throw error;
  const said = error.message.replace(NOT_FOUND_ADVICE, '');
  const advice =
    "Check that `url` is the server's address with no `/threads` or `/runs`, and that `assistantId` names one of its graphs.";
  throw new ChatError(said + advice, { code: error.code, status: 404, cause: error.cause });
}

const lastStarts = perSession(() => ({ settled: Promise.resolve() as Promise<unknown> }));

/** The server's routes for one thread. */
export function threadOnServer(config: HttpOptions, options: SendOptions) {
  const url = joinUrl(config.url, 'threads', toUuid(options.threadId ?? createUuid()));
  const unstoppable = { ...options, signal: new AbortController().signal };
  let lastHeaders: HeadersInit | undefined;
  const http: HttpOptions = {
    ...config,
    fetch(to, init) {
      lastHeaders = init.headers;
      return (config.fetch ?? fetch)(to, init);
    },
  };

  async function read(path: string[], request: HttpRequest, sendOptions = options, to = http) {
    let text = '';
    for await (const piece of fetchText(to, { ...request, url: joinUrl(url, ...path) }, sendOptions)) {
      if ((text += piece).length <= MAX_RESPONSE_LENGTH) continue;
      throw badResponse(`The thread is over ${MAX_RESPONSE_LENGTH} characters. Upload its files instead.`);
    }
    return text;
  }

  async function readJson<Body>(...request: Parameters<typeof read>): Promise<Body> {
    const text = await read(...request);
    const body = parseJson(text);
    if (isObject(body) || Array.isArray(body)) return body as Body;
    throw badResponse(
      `Expected JSON, but got: ${excerpt(text)}\nCheck that \`url\` is a LangGraph server's.`,
    );
  }

  const get = <Body>(...path: string[]) => readJson<Body>(path, { method: 'GET' }).catch(ifNotFound);

  return {
    /** The newest state. It includes what the finished nodes of an unfinished step have written. */
    latest: async () => toState(await get<WireState>('state')),
    at: async (checkpointId: string) => toState(await get<WireState>('state', checkpointId)),

    /** The state before the thread's first input. */
    async first() {
      const body = { limit: 1, metadata: { step: -1 } };
      return toState((await readJson<WireState[]>(['history'], { body }).catch(ifNotFound))?.[0]);
    },

    /** Creates a run. Stop does not abort the request, since only its answer says which run to cancel. */
    async start(body: object): Promise<string> {
      // A stopped turn's request that arrived second would cancel the run that replaced it.
      const last = lastStarts(options, config, url);
      await unlessAborted(options, last.settled);
      const request = readJson<{ run_id?: unknown }>(['runs'], { body }, unstoppable);
      last.settled = request.catch(() => {});
      const { run_id: runId } = await request.catch(explainNotFound);
      if (typeof runId === 'string') return runId;
      throw badResponse("The server gave the run no `run_id`. Check that `url` is a LangGraph server's.");
    },

    status: async (runId: string) => (await get<{ status?: string }>('runs', runId))?.status,

    frames(runId: string, afterId: string) {
      const headers = { accept: 'text/event-stream', 'last-event-id': afterId };
      const request = { url: joinUrl(url, 'runs', runId, 'stream'), method: 'GET', headers };
      return sseFrames(fetchText(http, request, options));
    },

    cancel(runId: string): void {
      const post = (to: HttpOptions) => read(['runs', runId, 'cancel'], { keepalive: true }, unstoppable, to);
      // After a sign-out, only the headers that the turn already had are accepted.
      post({ ...config, headers: lastHeaders, session: undefined })
        .catch((error: unknown) => ifNotFound(error))
        .catch(() => post(config))
        .catch((error: unknown) => warn(`The run was not cancelled. ${describeThrown(error)}`));
    },
  };
}

export type ServerThread = ReturnType<typeof threadOnServer>;
