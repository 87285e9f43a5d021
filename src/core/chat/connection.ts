import { consume } from '../consume';
import type { Connection, ConnectionEvent, ConnectionState, LiveEvent, PushedMessage } from '../contract';
import { isLiveEvent } from '../live-event';

interface ConnectionHost {
  isAllowed: () => boolean;
  open: (signal: AbortSignal) => AsyncIterable<ConnectionEvent> | undefined;
  state: () => ConnectionState | undefined;
  setStatus: (connection: Connection | undefined) => void;
  receive: (message: PushedMessage) => void;
  notify: (event: LiveEvent) => void;
  fail: (thrown: unknown) => void;
}

/** One connection, open while something holds it and the open thread is known. */
export function createConnection(host: ConnectionHost) {
  const holders = new Set<object>();
  /** The chat's own hold, taken when it sends. */
  const own = {};
  let controller: AbortController | undefined;

  async function listen({ signal }: AbortController) {
    try {
      const events = host.open(signal);
      if (events) {
        host.setStatus({ state: 'connecting' });
        await consume(events, signal, (event) => {
          if (event.type === 'status') host.setStatus({ state: event.state, hint: event.hint });
          if (event.type === 'message') host.receive(event.message);
          if (isLiveEvent(event)) host.notify(event);
        });
      }
    } catch (thrown) {
      // An error that the backend has reported may carry the fix as its hint.
      if (host.state() !== 'error') host.setStatus({ state: 'gave-up' });
      host.fail(thrown);
    }
  }

  function close() {
    controller?.abort();
    controller = undefined;
    host.setStatus(undefined);
  }

  // Deferred, so that letting go and taking hold in one tick, as StrictMode does, changes nothing.
  const sync = () =>
    queueMicrotask(() => {
      if (!holders.size || !host.isAllowed()) close();
      else if (!controller) void listen((controller = new AbortController()));
    });

  function restart() {
    close();
    sync();
  }

  return {
    restart,
    /** Call it when the answer of `isAllowed` may have changed. */
    update: () => (host.isAllowed() ? sync() : close()),
    hold() {
      const holder = {};
      holders.add(holder);
      sync();
      return () => {
        holders.delete(holder);
        sync();
      };
    },
    /** Holds it for the chat itself, and starts it again if it has given up. */
    keep() {
      holders.add(own);
      if (host.state() === 'gave-up' || host.state() === 'error') restart();
      else sync();
    },
    release() {
      holders.delete(own);
      restart();
    },
  };
}
