import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Runs a script in a process of its own, and waits for its first message, which has its `url`. */
export async function startChild(script, settings) {
  const child = fork(script, [JSON.stringify(settings)], { execArgv: ['--import', 'tsx'] });
  const exited = once(child, 'exit');
  const [{ url }] = await Promise.race([
    once(child, 'message'),
    exited.then(() => Promise.reject(new Error(`${script} did not start.`))),
  ]);
  return { child, url, kill: async () => void (child.kill('SIGKILL'), await exited) };
}
