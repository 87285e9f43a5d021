import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { createHandler } from 'confab-ui/server';
import { serveHandler } from './http';

export const shipped = join(import.meta.dirname, '../../dist/embed');
if (!existsSync(join(shipped, 'embed.js')))
  throw new Error('These tests run on dist/embed. Run `npm run build` first.');

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

export const SCRIPT = '<script src="/confab/embed.js" defer></script>';
export const chatTag = (attributes = '') =>
  `<div data-confab-chat data-endpoint="/api/chat" ${attributes}></div>`;
const RICH =
  'Use **this** &copy; &notit; [link](https://example.com):\n\n| a | b |\n| - | - |\n| 1 | 2 |\n\n```js\nconst answer = 42;\n```';

const untilAborted = (signal) => new Promise((resolve) => signal.addEventListener('abort', resolve));

/** Echoes, unless the message names another kind of reply. */
async function* answer(messages, { signal }) {
  const last = messages.at(-1);
  const call = last.parts.find(({ type }) => type === 'tool');
  if (call) return yield `Result: ${JSON.stringify(call.output)}`;
  const [command, name] = last.content.split(' ');
  if (command === 'think') yield { type: 'reasoning', text: 'Let me see.' };
  if (command === 'work') {
    yield { type: 'component', name: 'plan', props: { tasks: [{ title: 'Brew the tea' }] } };
    yield { type: 'tool-call', id: 'stock', name: 'stock', input: {}, remote: true };
    yield { type: 'tool-result', id: 'stock', output: { tins: 3 } };
  }
  if (command === 'cite') yield { type: 'source', title: 'Tea list', url: 'https://example.com/tea' };
  if (command === 'tool')
    yield { type: 'tool-call', id: `call-${messages.length}`, name, input: { item: 'tea' } };
  else if (command === 'component') yield { type: 'component', name, props: { item: 'tea' } };
  else if (command === 'rich') yield RICH;
  else if (command === 'long') yield 'A paragraph.\n\n'.repeat(80);
  else yield `Re ${last.content}`;
  if (command === 'hang') await untilAborted(signal);
}

/**
 * A site on loopback with the shipped files under /confab/ and a chat route. `files` are text by path,
 * or functions that take the shipped text. `turns` and `fetched` record what was asked of it.
 */
export async function serveEmbedSite(files = {}, headers = {}) {
  const site = { files, turns: [], fetched: [], url: '' };
  const chat = createHandler(answer, { parseOptions: (options) => options });
  const { url } = await serveHandler(async (request) => {
    const path = new URL(request.url).pathname;
    if (path === '/api/chat') {
      const body = await request.clone().json();
      site.turns.push({
        ...body,
        headers: Object.fromEntries(request.headers),
        signal: request.signal,
        at: performance.now(),
      });
      return chat(request);
    }
    site.fetched.push(path);
    const onDisk = join(shipped, path.replace('/confab/', ''));
    const original =
      path.startsWith('/confab/') && existsSync(onDisk) ? readFileSync(onDisk, 'utf8') : undefined;
    const own =
      files[path] ??
      Object.entries(files).find(([prefix]) => prefix.endsWith('-') && path.startsWith(prefix))?.[1];
    const text = typeof own === 'function' ? await own(original, request) : (own ?? original);
    if (text instanceof Response) return text;
    if (text === undefined) return new Response(null, { status: path === '/favicon.ico' ? 204 : 404 });
    const type = TYPES[extname(path)] ?? 'text/html';
    return new Response(path === '/' ? `<!doctype html><html lang="en"><title>Host</title>${text}` : text, {
      headers: { 'content-type': type, 'access-control-allow-origin': '*', ...headers },
    });
  });
  return Object.assign(site, { url });
}
