import { createHandler, createSocketHandler, redisBroker } from 'confab-ui/server';
import { Cluster, Redis } from 'ioredis';
import { createClient, createCluster } from 'redis';
import { expect, test } from 'vitest';

// None of these clients connects.
const where = { host: '127.0.0.1', port: 1 };
const authorize = () => ({ id: 'a' });
async function* model() {}

test.each([
  ['nothing', undefined, 'needs a client'],
  ['an address', 'redis://127.0.0.1', 'needs a client'],
  ['a promise of a client', Promise.resolve(createClient()), 'await createClient()'],
  ['a cluster of node-redis', createCluster({ rootNodes: [{ socket: where }] }), 'Redis Cluster'],
  ['a cluster of ioredis', new Cluster([where], { lazyConnect: true }), 'Redis Cluster'],
])('redisBroker refuses %s', (_, client, words) => {
  expect(() => redisBroker(client)).toThrow(words);
});

test.each([5, 1_500.5, Infinity, '5000'])('it refuses the timeout %j', (timeout) => {
  expect(() => redisBroker(createClient(), { timeout })).toThrow('`timeout` must be whole milliseconds');
});

test.each([createHandler, createSocketHandler])('%o says what is wrong with its `broker`', (create) => {
  const client = new Redis({ ...where, lazyConnect: true });
  expect(() => create(model, { authorize, broker: client })).toThrow('takes redisBroker(client)');
  const broker = { internals: {} };
  expect(() => create(model, { authorize, broker, replies: new Map() })).toThrow('Take the store out');
  expect(() => create(model, { broker })).toThrow('needs `authorize`');
});
