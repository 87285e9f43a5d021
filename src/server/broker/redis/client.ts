interface Emitter {
  on(event: 'ready' | 'reconnecting' | 'error', listener: (error?: unknown) => void): unknown;
}

interface NodeRedis extends Emitter {
  sendCommand(args: string[]): Promise<unknown>;
  duplicate(): Emitter & {
    connect(): Promise<unknown>;
    subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
    disconnect(): unknown;
  };
}

interface IoRedis extends Emitter {
  call(command: string, args: string[]): Promise<unknown>;
  duplicate(): Emitter & {
    on(event: 'message', listener: (channel: string, message: string) => void): unknown;
    connect(): Promise<unknown>;
    subscribe(channel: string): Promise<unknown>;
    disconnect(): unknown;
  };
}

/** The part of a client that is used. Those of node-redis and ioredis fit. */
export type RedisClient = NodeRedis | IoRedis;

export function checkClient(client: RedisClient) {
  if (typeof client?.duplicate !== 'function' || !('call' in client || 'sendCommand' in client)) {
    throw new TypeError(
      'redisBroker() needs a client: `await createClient().connect()` from "redis", or `new Redis()` from "ioredis".',
    );
  }
  if ('masters' in client || ('isCluster' in client && client.isCluster)) {
    throw new TypeError('redisBroker() does not work with Redis Cluster. Give it the client of one server.');
  }
}

export const sendCommand = (client: RedisClient, command: string, args: string[]) =>
  'call' in client ? client.call(command, args) : client.sendCommand([command, ...args]);

/** A second connection, since one that subscribes can send no other commands. It is not yet connected. */
export function createSubscriber(client: RedisClient, channel: string, onMessage: (message: string) => void) {
  if ('call' in client) {
    const subscriber = client.duplicate();
    subscriber.on('message', (_, message) => onMessage(message));
    return { subscriber, subscribe: () => subscriber.subscribe(channel) };
  }
  const subscriber = client.duplicate();
  return { subscriber, subscribe: () => subscriber.subscribe(channel, onMessage) };
}
