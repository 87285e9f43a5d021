import type { Identity, LiveEvent, PushedMessage, SendMessage } from '../../core/contract';
import { guard } from '../../core/dev';
import { ChatError } from '../../core/errors';
import { findEventFault, isLiveEvent } from '../../core/live-event';
import { chooseBroker } from '../broker/choose';
import type { RedisBroker } from '../broker/redis';
import { parseTurnOptions, checkSetup, logError, type TurnRules } from '../validate-options';
import { isExpected, RequestError } from '../errors';
import { createTurnParser, parseClaims, type Claims } from '../parse-turn';
import { createRuns, listen } from '../runs';
import { shape, text } from '../shape';
import { createPeer, describeFailure, type ServerSocket } from './peer';
import type { ReplyStore } from './reply-store';

type Person = Identity & { id: string };
type Pushed = PushedMessage & { id: string };
type Outgoing = Pushed | LiveEvent;

export interface SocketHandlerOptions<TurnOptions = unknown> extends TurnRules<TurnOptions> {
  /**
   * Says whose socket this is, or throws a `ChatError`. It runs for every frame, so a token that
   * expires is noticed. The `id` is what `push` takes, and keeps one person's replies from another.
   */
  authorize: (token: string | undefined, claims: Claims) => Person | Promise<Person>;
  /**
   * The messages pushed after the one whose id is `after`, oldest first. All of them, if that id is unknown.
   * Add the events that still hold, such as a handover: one that comes twice does no harm.
   */
  missed?: (
    person: Person,
    after: string | undefined,
    claims: Claims,
  ) => readonly Outgoing[] | Promise<readonly Outgoing[]>;
  /** Called every few seconds while a user types, if their `webSocket` has `typing`. `threadId` is their claim. */
  onTyping?: (person: Person, threadId: string | undefined) => void;
  /** Keeps finished replies for an hour, so that a turn sent again is not run again. By default, in memory. */
  replies?: ReplyStore;
  /** Shares turns, pushes and events with your other processes, through Redis. It takes the place of `replies`. */
  broker?: RedisBroker;
  /** Gets the errors that the browser is not shown. By default they go to the console. */
  onError?: (error: unknown) => void;
}

export interface SocketHandler {
  /** Takes over an open socket. Check the request's Origin before you upgrade it. */
  accept: (socket: ServerSocket) => void;
  /** Sends a message to a person's open sockets: in this process, or in all with a `broker`. Store it first, for `missed`. */
  push: (personId: string, message: Pushed) => void;
  /** Tells a person's open sockets who is typing, of a receipt or an update, or of a handover. */
  notify: (personId: string, event: LiveEvent) => void;
}

const MAX_ID_LENGTH = 128;
const checkHello = shape({}, { token: text, after: text });

const toFrame = (item: Outgoing) =>
  'role' in item || !isLiveEvent(item) ? { type: 'message', message: item } : item;

function turnId({ id }: Record<string, unknown>): string {
  if (typeof id === 'string' && id && id.length <= MAX_ID_LENGTH) return id;
  throw new RequestError(`\`id\` must be a string of 1 to ${MAX_ID_LENGTH} characters.`);
}

/** Serves a backend over sockets, for `webSocket({ url })` to call. */
export function createSocketHandler<TurnOptions = unknown>(
  sendMessage: SendMessage<TurnOptions>,
  config: SocketHandlerOptions<TurnOptions>,
): SocketHandler {
  if (typeof config?.authorize !== 'function') {
    throw new TypeError(
      'createSocketHandler() needs `authorize`, a function that returns { id } for a token.',
    );
  }
  const { authorize, missed, onTyping, onError = logError } = config;
  const { maxBodyBytes, maxMessages } = checkSetup('createSocketHandler', sendMessage, config);
  const parseTurn = createTurnParser(maxMessages);
  const report = (error: unknown) => guard('onError', () => onError(error));
  const failed = (error: unknown) => void (isExpected(error) || report(error));
  const broker = chooseBroker(config.broker, config.replies);
  const runs = createRuns(broker);
  const inboxes = new Map<string, Set<(frame: object) => void>>();
  broker.subscribe((personId, frame) => inboxes.get(personId)?.forEach((inbox) => inbox(frame)));

  function accept(socket: ServerSocket) {
    let greeted: { token?: string; claims: Claims; id: string } | undefined;
    /** Pushes that came during the catch-up. They follow it, so that the last id seen covers all before it. */
    let held: object[] | undefined = [];
    const inbox = (frame: object) => (held ? held.push(frame) : peer.send(frame));

    async function identify(token: string | undefined, claims: Claims): Promise<Person> {
      const person = await authorize(token, claims);
      if (typeof person?.id !== 'string' || !person.id) {
        throw new TypeError(
          '`authorize` must return an identity with an `id`. To refuse, throw a ChatError.',
        );
      }
      if (greeted && greeted.id !== person.id) {
        throw new ChatError('The socket belongs to someone else.', { code: 'unauthorized' });
      }
      return person;
    }

    async function hello(frame: Record<string, unknown>) {
      if (frame.type !== 'hello') throw new RequestError('The first frame must be { type: "hello" }.');
      const { token, after } = checkHello(frame, '') as { token?: string; after?: string };
      const claims = parseClaims(frame);
      const person = await identify(token, claims);
      if (!peer.isOpen()) return;
      greeted = { token, claims, id: person.id };
      inboxes.set(person.id, (inboxes.get(person.id) ?? new Set()).add(inbox));
      const backlog = [...((await missed?.(person, after, claims)) ?? []).map(toFrame), ...(held ?? [])];
      held = undefined;
      backlog.forEach(inbox);
      peer.send({ type: 'ready' });
    }

    /** A fault in a turn fails that turn, and leaves the socket open. */
    async function start(frame: Record<string, unknown>, identity: Person) {
      const id = turnId(frame);
      try {
        const { messages, ...turn } = parseTurn(frame);
        const accepted = { ...turn, identity, options: await parseTurnOptions(turn.options, config, report) };
        const open = (signal: AbortSignal) => sendMessage(messages, { ...accepted, signal });
        // A turn from a socket that has closed comes again on the next, which must not lose it to this one.
        if (!peer.isOpen()) return;
        listen(runs.start({ person: identity.id, id }, open, report), (reply) => peer.send({ ...reply, id }));
      } catch (error) {
        failed(error);
        peer.send({ type: 'failed', id, error: describeFailure(error) });
      }
    }

    const peer = createPeer(socket, {
      maxBytes: maxBodyBytes,
      failed,
      async frame(frame) {
        if (!greeted) return hello(frame);
        if (frame.type === 'stop') return runs.stop({ person: greeted.id, id: turnId(frame) });
        const person = await identify(
          greeted.token,
          frame.type === 'send' ? parseClaims(frame) : greeted.claims,
        );
        if (frame.type === 'send') await start(frame, person);
        if (frame.type === 'typing') guard('onTyping', () => onTyping?.(person, parseClaims(frame).threadId));
        if (frame.type === 'ping') peer.send({ type: 'pong' });
      },
      closed() {
        const own = greeted && inboxes.get(greeted.id);
        if (greeted && own?.delete(inbox) && !own.size) inboxes.delete(greeted.id);
      },
    });
  }

  return {
    accept,
    push(personId, message) {
      if (typeof message?.id !== 'string')
        throw new TypeError('A pushed message needs an `id`, to tell it from a copy.');
      broker.publish(personId, { type: 'message', message });
    },
    notify(personId, event) {
      const fault = findEventFault(event);
      if (fault) throw new TypeError(fault);
      broker.publish(personId, event);
    },
  };
}
