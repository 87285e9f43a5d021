import type {
  Backend,
  ConnectionEvent,
  ConnectionState,
  LiveEvent,
  PushedMessage,
  SendMessage,
} from '../core/contract';
import { findEventFault } from '../core/live-event';
import type { Message } from '../core/message';
import { toMessage } from '../core/to-message';
import { createQueue, type Queue } from '../core/async-queue';

export type LiveBackend<TurnOptions = unknown> = Backend<TurnOptions> & {
  /** The user's messages that have arrived, in order, each once. */
  readonly received: readonly Message[];
  /** Sends a message, as the assistant unless it has a `role`. Returns its id. */
  push: (message: Partial<PushedMessage>) => string;
  /** Says that someone is typing, marks or updates a message, or hands over. */
  notify: (event: LiveEvent) => void;
  /** Drops the connection, or brings it back. It starts as `connected`. */
  setConnection: (state: ConnectionState) => void;
};

/**
 * The other side of a live chat, with no server. `reply` answers each turn; by default, each is deferred.
 * What is sent while no chat is connected waits for one.
 */
export function live<TurnOptions = unknown>(reply?: SendMessage<TurnOptions>): LiveBackend<TurnOptions> {
  const received: Message[] = [];
  const listeners = new Set<Queue<ConnectionEvent>>();
  const waiting: ConnectionEvent[] = [];
  let state: ConnectionState = 'connected';

  function send(...events: ConnectionEvent[]) {
    waiting.push(...events);
    if (state !== 'connected' || !listeners.size) return;
    for (const event of waiting.splice(0)) listeners.forEach((listener) => listener.push(event));
  }

  const backend: Backend<TurnOptions> = async function* (inputs, options) {
    const messages = inputs.map(toMessage);
    const isNew = ({ id, role }: Message) => role === 'user' && !received.some((known) => known.id === id);
    received.push(...messages.filter(isNew));
    if (reply) yield* reply(messages, options);
    else yield { type: 'finish', reason: 'deferred' };
  };

  backend.live = true;
  backend.connect = async function* ({ signal }) {
    const events = createQueue<ConnectionEvent>();
    if (signal.aborted) return;
    signal.addEventListener('abort', () => {
      listeners.delete(events);
      events.end();
    });
    listeners.add(events);
    // As on a socket, what was missed comes before the chat may send.
    send();
    events.push({ type: 'status', state });
    yield* events.read();
  };

  return Object.assign(backend, {
    received,
    push(given: Partial<PushedMessage>) {
      const message = toMessage({ role: 'assistant', ...given } as PushedMessage);
      send({ type: 'message', message });
      return message.id;
    },
    notify(event: LiveEvent) {
      const fault = findEventFault(event);
      if (fault) throw new TypeError(fault);
      send(event);
    },
    setConnection(next: ConnectionState) {
      state = next;
      send();
      listeners.forEach((listener) => listener.push({ type: 'status', state }));
    },
  });
}
