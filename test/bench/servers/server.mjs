// One of the two servers. Each word of a reply names its person, its place and when it was written.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { redisBroker } from '../../../src/server/index.ts';
import { CLIENTS } from '../../support/servers/clients.ts';
import { serveChat } from '../../support/servers/serve-chat.ts';

const { client, redisUrl, chunks, interval } = JSON.parse(process.argv[2]);
const allHaveStarted = once(process, 'message');

async function* model(_, { identity }) {
  process.send({ ran: identity.id });
  const word = (place) => `${identity.id},${place},${Date.now()} `;
  yield word(0);
  await allHaveStarted;
  // Spreads the replies over one interval, so that they do not all write in the same instant.
  await sleep(Number(identity.id) % interval);
  for (let place = 1; place < chunks; place++) yield word(await sleep(interval, place));
}

const onError = (error) => process.send({ error: error.message });
const broker = redisBroker(await CLIENTS[client](redisUrl), { onError });
const { url } = await serveChat(model, { broker, onError });
process.on('disconnect', () => process.exit());
process.send({ url });
