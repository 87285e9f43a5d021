import { once } from 'node:events';
import { Redis } from 'ioredis';
import { createClient } from 'redis';

/** Each gives a connected client, which tries again `retryAfter` milliseconds after it loses Redis. */
export const CLIENTS = {
  'node-redis': (url, retryAfter = 25, options?) =>
    createClient({ url, socket: { reconnectStrategy: retryAfter }, ...options })
      .on('error', () => {})
      .connect(),

  async ioredis(url, retryAfter = 25, options?) {
    const client = new Redis(url, { retryStrategy: () => retryAfter, ...options }).on('error', () => {});
    if (!options?.lazyConnect) await once(client, 'ready');
    return client;
  },
};
