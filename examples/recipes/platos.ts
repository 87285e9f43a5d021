// Follows Platos's published description. Tested against a stand-in, and never run against the real service.
// Its one-time codes need no recipe: give its two routes to `identity.verify` as `sendUrl` and `verifyUrl`.
import { sessionTokens } from 'confab-ui/backends';
import { ChatError, type Backend, type Chunk, type SendOptions } from 'confab-ui/core';
import { io } from 'socket.io-client';
import { newText } from './new-text';

interface Options {
  base: string;
  agentId: string;
  tokenUrl: string;
}

/** Give these to `send`, or as `turnOptions`. */
export interface PlatosTurnOptions {
  contextType?: string;
  contextId?: string;
  dynamicBlocks?: Record<string, string>;
  attachmentIds?: string[];
  sessionContextOverride?: Record<string, unknown>;
  /** The name of one of the agent's model routes. */
  modelLabel?: string;
  /** What the `models` picker sends. It goes as `modelLabel`, unless that is given. */
  model?: string;
}

/** Picked by name, so that no option can replace the message, its thread or its agent. */
function turnFields(options?: PlatosTurnOptions) {
  const { contextType, contextId, dynamicBlocks, attachmentIds, sessionContextOverride } = options ?? {};
  const modelLabel = options?.modelLabel ?? options?.model;
  return { contextType, contextId, dynamicBlocks, attachmentIds, sessionContextOverride, modelLabel };
}

/** Our own event, for a connection that has ended. */
const LOST = Symbol();

type AgentEvent =
  | { type: typeof LOST; error: unknown }
  | { type: 'token' | 'thinking'; text: string }
  | { type: 'tool_call'; callId: string; name: string; params: unknown }
  | { type: 'tool_result'; callId: string; result: unknown }
  | { type: 'approval_needed'; approvalId: string; action: string; details?: unknown }
  | { type: 'message_persisted'; messageId: string }
  | { type: 'error'; message: string }
  | { type: 'done' };

function toChunk(event: AgentEvent): Chunk {
  switch (event.type) {
    case 'token':
      return event.text;
    case 'thinking':
      return { type: 'reasoning', text: event.text };
    case 'tool_call':
      return { type: 'tool-call', id: event.callId, name: event.name, input: event.params, remote: true };
    case 'tool_result':
      return { type: 'tool-result', id: event.callId, output: event.result };
    // How an approval is answered is not described, so it goes to a component of yours by this name.
    case 'approval_needed': {
      const { type, ...props } = event;
      return { type: 'component', name: type, props };
    }
    case 'message_persisted':
      return { type: 'metadata', metadata: { messageId: event.messageId } };
    default:
      return '';
  }
}

/** One connection for one turn. Resolves once the server has accepted the token. */
function startTurn(base: string, token: string, message: { threadId: string }, signal: AbortSignal) {
  signal.throwIfAborted();
  const socket = io(`${base}/agent`, {
    transports: ['websocket'],
    auth: { token },
    forceNew: true,
    reconnectionAttempts: 5,
    reconnectionDelay: 500,
    reconnectionDelayMax: 10_000,
  });
  let stream: ReadableStreamDefaultController<AgentEvent>;
  const events = new ReadableStream<AgentEvent>({ start: (controller) => void (stream = controller) });

  return new Promise<{ reader: ReadableStreamDefaultReader<AgentEvent>; close: () => void }>(
    (resolve, reject) => {
      const abort = () => fail(signal.reason);
      function close() {
        signal.removeEventListener('abort', abort);
        socket.off().close();
      }
      function fail(error: unknown) {
        close();
        reject(error);
        // In line, since erroring the stream would drop what has not been read.
        stream.enqueue({ type: LOST, error });
      }
      signal.addEventListener('abort', abort);
      socket.once('connect', () => {
        socket.emit('message', message);
        // ASSUMED: the stream goes on from where it dropped, and repeats nothing.
        socket.on('connect', () => socket.emit('resume_stream', { threadId: message.threadId }));
        resolve({ reader: events.getReader(), close });
      });
      socket.on('agent_event', (event: AgentEvent) => stream.enqueue(event));
      // An inactive socket was turned away by the server, and will not try again.
      socket.on(
        'connect_error',
        ({ message }) => socket.active || fail(new ChatError(message, { code: 'unauthorized' })),
      );
      socket.on('disconnect', (why) => socket.active || fail(new ChatError(why, { code: 'cut-off' })));
      socket.io.on('reconnect_failed', () =>
        fail(new ChatError(`Could not reach ${base}.`, { code: 'offline' })),
      );
    },
  );
}

/** Platos's thread for each of ours. It is kept by session, since a host may make the backend on each render. */
const threads = new WeakMap<object, Map<string, string>>();

export function platos({ base, agentId, tokenUrl }: Options): Backend<PlatosTurnOptions> {
  const session = sessionTokens({
    url: tokenUrl,
    header: 'X-Platos-Session-Token',
    // `verified` is only the browser's word. The token route must not trust it.
    request: ({ identity }) => ({
      name: identity?.name,
      email: identity?.email,
      verified: Boolean(identity?.verified),
    }),
  }).for(base);

  async function threadFor(title: string, options: SendOptions): Promise<string> {
    const owner = options.session ?? session;
    const known = threads.get(owner) ?? new Map<string, string>();
    const key = `${base} ${agentId} ${options.threadId}`;
    const id =
      known.get(key) ??
      (await session.withToken(options, async ({ headers }) => {
        const response = await fetch(`${base}/api/v1/agent/threads`, {
          method: 'POST',
          headers: { ...headers, 'content-type': 'application/json' },
          body: JSON.stringify({ agentId, title }),
          signal: options.signal,
        });
        if (response.ok) return ((await response.json()) as { id: string }).id;
        // Platos refuses an old token with either status.
        const code = [401, 403].includes(response.status) ? 'unauthorized' : 'server';
        throw new ChatError(`Platos answered ${response.status} when asked for a thread.`, { code });
      }));
    threads.set(owner, known.set(key, id));
    return id;
  }

  const send: Backend<PlatosTurnOptions> = async function* (messages, options) {
    const text = newText(messages);
    const threadId = await threadFor(text.slice(0, 80), options);
    const message = { message: text, agentId, threadId, ...turnFields(options.options) };
    const turn = await session.withToken(options, ({ token }) =>
      startTurn(base, token, message, options.signal),
    );
    try {
      for (;;) {
        const { value: event } = await turn.reader.read();
        if (!event || event.type === 'done') return;
        if (event.type === LOST) throw event.error;
        if (event.type === 'error')
          throw new ChatError(`Platos failed: ${event.message}`, { code: 'server' });
        yield toChunk(event);
      }
    } finally {
      turn.close();
    }
  };
  return Object.assign(send, session.extras);
}
