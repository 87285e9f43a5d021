import { describeThrown } from '../../core/errors';

/** Changes when either end can no longer understand the other. */
const PROTOCOL_VERSION = 1;

type Methods = Record<string, (...args: never[]) => unknown>;
type Packet = { id: number } & (
  { name: string; args: never[] } | { result?: unknown; error?: string; isTypeError?: boolean }
);

/** Calls a method at the other end. */
export type Call = (name: string, ...args: unknown[]) => Promise<unknown>;

interface RpcOptions {
  peer: () => Window | null;
  /** The origins that the peer may have. */
  origins: readonly string[];
  methods: Methods;
  signal: AbortSignal;
  /** The peer has spoken from an origin that is not allowed. Returns the reason to tell it, if any. */
  onForbiddenOrigin?: (origin: string) => string;
}

/** In these two, `undefined` means something else than leaving them out. */
const keepUndefined = (key: string, value: unknown) =>
  value === undefined && /^(granted|user)$/.test(key) ? null : value;

/** Calls both ways over postMessage, with one window and no other. */
export function openRpc({ peer, origins, methods, signal, onForbiddenOrigin }: RpcOptions): Call {
  const pending = new Map<number, { resolve: (result?: unknown) => void; reject: (error: Error) => void }>();
  let peerOrigin = origins[0] as string;
  let lastId = 0;

  // As JSON, since a framework's reactive objects cannot be cloned.
  const post = (packet: Packet, origin = peerOrigin) =>
    peer()?.postMessage({ confab: PROTOCOL_VERSION, json: JSON.stringify(packet, keepUndefined) }, origin);

  async function answer({ id, name, args }: { id: number; name: string; args: never[] }) {
    try {
      if (!Object.hasOwn(methods, name))
        throw new Error(`The other side of the frame has no ${name}(). Update both.`);
      post({ id, result: await methods[name]?.(...args) });
    } catch (thrown) {
      post({ id, error: describeThrown(thrown), isTypeError: thrown instanceof TypeError });
    }
  }

  function onMessage({ source, origin, data }: MessageEvent<{ confab?: number; json: string } | null>) {
    if (!source || source !== peer() || data?.confab !== PROTOCOL_VERSION) return;
    const isAllowed = origins.includes(origin);
    if (!isAllowed && !onForbiddenOrigin) return;
    const packet = JSON.parse(data.json) as Packet;
    if (!isAllowed) {
      const error = onForbiddenOrigin?.(origin);
      return origin === 'null' ? undefined : post({ id: packet.id, error }, origin);
    }
    peerOrigin = origin;
    if ('name' in packet) return void answer(packet);
    const caller = pending.get(packet.id);
    pending.delete(packet.id);
    if (packet.error === undefined) caller?.resolve(packet.result);
    else caller?.reject(packet.isTypeError ? new TypeError(packet.error) : new Error(packet.error));
  }

  window.addEventListener('message', onMessage, { signal });
  signal.addEventListener('abort', () => pending.forEach(({ resolve }) => resolve()));

  return (name, ...args) =>
    new Promise((resolve, reject) => {
      if (signal.aborted) return resolve(undefined);
      post({ id: ++lastId, name, args: args as never[] });
      pending.set(lastId, { resolve, reject });
    });
}
