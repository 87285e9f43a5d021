import { consume } from '../../../core/consume';
import type { Backend, ConnectionEvent, SendOptions } from '../../../core/contract';
import { ChatError } from '../../../core/errors';
import { isLiveEvent } from '../../../core/live-event';
import { loggable } from '../../transport/http/errors';
import { checkHttpOptions, type HttpOptions } from '../../transport/http/options';
import { perSession, linkedAbortController } from '../../shared/per-session';
import { readMessage } from '../../shared/read-message';
import { toBackend } from '../../shared/to-backend';
import { createOutbox } from './outbox';
import { reconnecting, type Link, type RetryOptions } from '../../transport/socket/reconnecting';
import { runSocket, type SocketOptions } from '../../transport/socket/socket';

export interface WebSocketOptions
  extends SocketOptions, RetryOptions, Pick<HttpOptions, 'session' | 'timeout'> {
  /** Tells the server when the user is typing, and never what. */
  typing?: boolean;
}

/** What outlives any one socket. */
interface Line {
  outbox: ReturnType<typeof createOutbox>;
  /** The id of the last pushed message that the chat has taken. */
  after?: string;
  /** The thread of the last turn, which may have begun since `connect` did. */
  threadId?: string;
  listeners: number;
  /** When the server was last told that the user is typing. */
  typedAt?: number;
  /** Starts again, after giving up. */
  retry?: () => void;
}

const createLine = (): Line => ({ outbox: createOutbox(), listeners: 0 });
const lineFor = perSession(createLine);

/** How long a turn outlives `connect`, which a manual reconnect ends and starts again. */
const HANDOVER = 1_000;
const TYPING_INTERVAL = 3_000;

/** A backend whose turns and pushed messages share one socket. `createSocketHandler` is its other end. */
export function webSocket<TurnOptions = unknown>(config: WebSocketOptions): Backend<TurnOptions> {
  checkHttpOptions('webSocket', config);
  const { url, timeout = 120_000, firstDelay = 1_000, pingInterval = 1, pingTimeout = 1 } = config;
  if (![pingInterval, pingTimeout].every((time) => time > 0 && time < 2 ** 31)) {
    throw new TypeError(
      'webSocket() needs `pingInterval` and `pingTimeout` in milliseconds, above 0 and finite.',
    );
  }
  const session = config.session?.for(url);
  const owner = {};
  const lost = () => new ChatError(`The connection to ${loggable(url)} was lost.`, { code: 'offline' });

  async function hold(line: Line, link: Link, options: SendOptions) {
    const { signal, identity, consent, threadId, lastPushId } = options;
    let readyAt = Infinity;

    async function run(grant?: { token: string }) {
      let detach = () => {};
      readyAt = Infinity;
      await runSocket(config, signal, {
        hello: () => ({
          token: grant?.token,
          after: line.after ?? lastPushId,
          identity,
          consent,
          threadId: line.threadId ?? threadId,
        }),
        ready(write) {
          readyAt = Date.now();
          detach = line.outbox.attach(write);
          link.connected();
        },
        frame(frame) {
          if (isLiveEvent(frame)) return link.notify(frame);
          if (frame.type !== 'message') return line.outbox.receive(frame);
          const message = !line.outbox.shows(frame.replyTo) && readMessage(frame.message);
          if (message) link.push(message);
        },
      }).finally(() => detach());
    }

    for (;;) {
      try {
        return await (session ? session.withToken(options, run) : run());
      } catch (error) {
        const { code } = error as Partial<ChatError>;
        if (code === 'message-too-long') line.outbox.fail(error);
        // A token that has served for a while has only expired. The user need not hear of that.
        if (!session || code !== 'unauthorized' || Date.now() - readyAt < firstDelay) throw error;
        readyAt = Infinity;
      }
    }
  }

  const open = (line: Line) => reconnecting((link, options) => hold(line, link, options), config);
  // Checks the retry options now, and not at the first message.
  open(createLine());

  async function* listen(line: Line, options: SendOptions): AsyncGenerator<ConnectionEvent> {
    const round = linkedAbortController(options);
    let isRetried = false;
    function retry() {
      isRetried = true;
      round.abort();
    }
    try {
      for await (const event of open(line)({ ...options, signal: round.signal })) {
        if (event.type === 'status') line.retry = event.state === 'gave-up' ? retry : undefined;
        if (line.retry) line.outbox.fail(lost());
        yield event;
        if (event.type === 'message') line.after = event.message.id;
      }
    } catch (error) {
      line.outbox.fail(error);
      throw error;
    } finally {
      round.abort();
    }
    if (isRetried) yield* listen(line, options);
  }

  async function* connect(options: SendOptions) {
    const line = lineFor(options, owner, url);
    line.listeners++;
    try {
      yield* listen(line, options);
    } finally {
      line.listeners--;
      if (line.outbox.isBusy()) setTimeout(() => line.listeners || line.outbox.fail(lost()), HANDOVER);
    }
  }

  const backend = toBackend<TurnOptions>(config, async function* (messages, options) {
    // An open socket needs no token, but `withToken` also waits for earlier contact updates.
    if (session?.extras.updateContact) await session.withToken(options, async () => {});
    const shared = lineFor(options, owner, url);
    shared.threadId = options.threadId;
    shared.typedAt = undefined;
    shared.retry?.();
    if (shared.listeners) return yield* shared.outbox.send(messages, options, timeout);

    // Called by hand, with no `connect`: the turn gets a socket of its own.
    const line = createLine();
    const scope = linkedAbortController({ session: options.session });
    consume(listen(line, { ...options, signal: scope.signal }), scope.signal, () => {}).catch(() => {});
    try {
      yield* line.outbox.send(messages, options, timeout);
    } finally {
      scope.abort();
    }
  });

  function onTyping(options: SendOptions) {
    const line = lineFor(options, owner, url);
    if (Date.now() - (line.typedAt ?? 0) < TYPING_INTERVAL) return;
    line.typedAt = Date.now();
    line.outbox.tell({ type: 'typing', threadId: options.threadId });
  }

  return Object.assign(backend, { connect, live: true }, config.typing && { onTyping });
}
