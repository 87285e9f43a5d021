// One of two server processes. The test writes its model's replies, and is told of each run.
import { redisBroker } from 'confab-ui/server';
import { createQueue } from '../../../src/core/async-queue';
import { CLIENTS } from '../../support/servers/clients';
import { serveChat } from '../../support/servers/serve-chat';

const { client, redisUrl, retryAfter, timeout } = JSON.parse(process.argv[2]);
const replies = [];

function model(_, { identity, signal }) {
  const run = replies.push(createQueue()) - 1;
  process.send({ started: run, person: identity.id });
  signal.addEventListener('abort', () => process.send({ aborted: run }));
  return replies[run].read();
}

const redis = await CLIENTS[client](redisUrl, retryAfter);
const onError = (error) => process.send({ error: error.message });
const server = await serveChat(model, { broker: redisBroker(redis, { timeout, onError }), onError });
redis.on('error', () => process.send({ isConnected: false }));
redis.on('ready', () => process.send({ isConnected: true }));

const commands = {
  ...server,
  write: (run, chunk) => replies[run].push(chunk),
  end: (run) => replies[run].end(),
};
process.on('message', ([name, ...args]) => commands[name](...args));
process.on('disconnect', () => process.exit());
process.send({ url: server.url });
