import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '../http';

async function run(port) {
  const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', '']);
  await new Promise((resolve, reject) => {
    redis.on('error', (cause) => reject(new Error('This needs redis-server on the PATH.', { cause })));
    redis.on('exit', () => reject(new Error('redis-server did not start.')));
    redis.stdout.on('data', (data) => String(data).includes('Ready to accept') && resolve());
  });
  return { redis, exited: once(redis, 'exit') };
}

/** A Redis on loopback with no persistence. `start` after `stop` brings it back empty, on the same port. */
export async function startRedis() {
  const port = await freePort();
  let running = await run(port);
  return {
    url: `redis://127.0.0.1:${port}`,
    start: async () => void (running ??= await run(port)),
    async stop() {
      running?.redis.kill('SIGKILL');
      await running?.exited;
      running = undefined;
    },
    freeze: () => running.redis.kill('SIGSTOP'),
    thaw: () => running.redis.kill('SIGCONT'),
  };
}
