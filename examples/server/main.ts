// Runs the server, with this terminal as the support desk.
import { createInterface } from 'node:readline';
import { inspect } from 'node:util';
import { readConfig } from './config';
import { startServer } from './server';

const TYPING_EVERY_MS = 3_000;

let visitorId: string | undefined;
let typedAt = 0;

const { url, agent } = await startServer(readConfig(process.env), ({ id, name, verified }, text) => {
  visitorId = id;
  // `inspect` escapes control characters, with which a visitor could drive the terminal.
  console.log(`${inspect(verified?.email ?? name ?? 'A visitor')} asks the desk: ${inspect(text)}`);
  console.log('Type an answer and press Enter. "/edit new text" corrects your last one.');
});

async function answer(id: string, line: string) {
  const correction = /^\/edit\s+(.+)/.exec(line)?.[1];
  await agent.markRead(id);
  await (correction ? agent.correct(id, correction) : agent.send(id, line));
}

const terminal = createInterface({ input: process.stdin, output: process.stdout, prompt: '' });

terminal.on('line', (line) => {
  typedAt = 0;
  if (!visitorId) console.log('Nobody has asked for a person yet.');
  else if (line.trim()) answer(visitorId, line).catch(console.error);
});

// Someone who has begun to answer has read the question.
process.stdin.on('keypress', () => {
  if (!visitorId || !/^[^/]/.test(terminal.line) || Date.now() - typedAt < TYPING_EVERY_MS) return;
  typedAt = Date.now();
  Promise.all([agent.markRead(visitorId), agent.showTyping(visitorId)]).catch(console.error);
});

// To see each key, readline takes Ctrl+C for itself.
terminal.on('SIGINT', () => process.exit());

console.log(`The demo is at ${url}`);
