// Runs many replies at once across two servers, and checks every one. docs/scaling.md has the method.
import { parseArgs } from 'node:util';
import { startChild } from '../../support/servers/child.ts';
import { CLIENTS } from '../../support/servers/clients.ts';
import { startRedis } from '../../support/servers/redis.ts';
import { readReply } from './reader.mjs';

const DEFAULTS = { replies: 1_000, chunks: 200, interval: 100 };
const flags = Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, { type: 'string' }]));
const given = Object.entries(parseArgs({ options: flags }).values).map(([name, text]) => [name, +text]);
const { replies, chunks, interval } = { ...DEFAULTS, ...Object.fromEntries(given) };
if (![replies, chunks, interval].every((value) => Number.isInteger(value) && value > 3))
  throw new Error('--replies, --chunks and --interval take whole numbers above 3.');

const faults = [];
const runsOf = new Map();

async function startServer(client, redisUrl) {
  const server = await startChild(`${import.meta.dirname}/server.mjs`, {
    client,
    redisUrl,
    chunks,
    interval,
  });
  server.child.on('message', ({ ran, error }) =>
    error ? faults.push(`A server reported: ${error}`) : runsOf.set(ran, (runsOf.get(ran) ?? 0) + 1),
  );
  return server;
}

/** Half stay with their writer, a quarter move after the first word, and a quarter half-way. */
function startReader(number, urls) {
  const person = String(number);
  const transport = number % 2 ? 'http' : 'socket';
  const servers = (number >> 1) % 2 ? urls : urls.toReversed();
  const moveAt = [Infinity, Infinity, 1, chunks >> 1][(number >> 2) % 4];
  let onReady;
  const ready = new Promise((resolve) => (onReady = resolve));
  const delays = readReply({ person, transport, servers, moveAt, onReady }).then(
    ({ words, delays, hasMoved }) => {
      const isWhole = words.length === chunks && words.every((word, place) => word === `${person},${place}`);
      if (!isWhole) faults.push(`Reply ${person} has the wrong text: ${words.length} words of ${chunks}.`);
      if (hasMoved !== moveAt < Infinity) faults.push(`Reply ${person} was read from the wrong server.`);
      if (runsOf.get(person) !== 1) faults.push(`Reply ${person} ran ${runsOf.get(person) ?? 0} times.`);
      return delays;
    },
    (error) => (faults.push(`Reply ${person} failed: ${error.message}`), []),
  );
  return { ready: Promise.race([ready, delays]), delays };
}

function describeDelays(delays) {
  const sorted = Float64Array.from(delays, ({ ms }) => ms).sort();
  const at = (share) => sorted[Math.floor((sorted.length - 1) * share)];
  return `${at(0.5)} ms median, ${at(0.99)} ms at the 99th percentile`;
}

const redis = await startRedis();
const admin = await CLIENTS.ioredis(redis.url);
const servers = [];
try {
  for (const client of Object.keys(CLIENTS)) servers.push(await startServer(client, redis.url));
  const urls = servers.map(({ url }) => url);
  const readers = Array.from({ length: replies }, (_, number) => startReader(number, urls));
  await Promise.all(readers.map(({ ready }) => ready));

  const startedAt = performance.now();
  for (const { child } of servers) child.send('go');
  const delays = (await Promise.all(readers.map((reader) => reader.delays))).flat();
  const seconds = (performance.now() - startedAt) / 1000;

  const info = await admin.info('everything');
  const stat = (name) => Number(new RegExp(`^${name}[:=]([\\d.]+)`, 'm').exec(info)[1]);
  const rows = {
    'Replies lost or doubled': faults.length ? 'SEE BELOW' : `0 of ${replies}`,
    Time: `${seconds.toFixed(1)} s, of which the model waits ${(((chunks - 1) * interval) / 1000).toFixed(1)}`,
    "Delay, on the writer's process": describeDelays(delays.filter(({ isDirect }) => isDirect)),
    'Delay, through Redis': describeDelays(delays.filter(({ isDirect }) => !isDirect)),
    'Scripts sent to Redis': stat('cmdstat_evalsha:calls'),
    'Commands, with those inside scripts': stat('total_commands_processed'),
    "Redis's processor time": `${(stat('used_cpu_user') + stat('used_cpu_sys')).toFixed(1)} s`,
    "Redis's peak memory": `${(stat('used_memory_peak') / 1e6).toFixed(1)} MB`,
    'Connections to Redis': stat('connected_clients') - 1,
  };
  for (const [name, value] of Object.entries(rows)) console.log(`${name}: ${value}`);
  if (faults.length)
    throw new Error(`${faults.length} faults. The first:\n${faults.slice(0, 10).join('\n')}`);
} finally {
  admin.disconnect();
  await Promise.all([...servers.map(({ kill }) => kill()), redis.stop()]);
}
