import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../scripts/browser/launch-options.mjs';
import { confabFromSource } from '../../../scripts/styles/vite-plugin.mjs';
import { serve } from '../../support/http';

/** Stands in for Turnstile's script, with the calls that its documentation describes. */
const STAND_IN = `window.widgets = [];
window.turnstile = {
  render: (element, parameters) => String(widgets.push({ element, ...parameters })),
  remove: (id) => (widgets[id - 1].isRemoved = true),
};`;

let browser, code;

beforeAll(async () => {
  const lib = { entry: 'test/unit/e2e/turnstile-page.ts', formats: ['es'] };
  const rolldownOptions = { output: { codeSplitting: false } };
  const options = { configFile: false, logLevel: 'error', plugins: [confabFromSource()] };
  const [{ output }] = await build({ ...options, build: { lib, rolldownOptions, write: false } });
  [code, browser] = [output[0].code, await launchBrowser()];
});
afterAll(() => browser?.close());

async function open({ scriptFailures = 0 } = {}) {
  const { url, requests } = await serve((response, { url }) => {
    const script = (text) => response.writeHead(200, { 'content-type': 'text/javascript' }).end(text);
    if (url === '/page.js') return script(code);
    if (url === '/turnstile.js')
      return scriptFailures-- > 0 ? response.writeHead(503).end() : script(STAND_IN);
    if (url !== '/') return response.end(url === '/session' ? '{"token":"t"}' : 'OK');
    response.writeHead(200, { 'content-type': 'text/html' });
    response.end('<p id="turnstile"></p><script type="module" src="/page.js"></script>');
  });
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(url);
  const run = (source) => page.evaluate(source);
  const widgets = (count) => expect.poll(() => run('window.widgets?.length')).toBe(count);
  const reply = () => run('chat.getState().messages.at(-1)');
  return { run, widgets, reply, at: (path) => requests.filter(({ url }) => url === path) };
}

test('the script is loaded only after consent and a send, and its token goes with the session', async () => {
  const { run, widgets, reply, at } = await open();
  await run('void chat.send("Hi")');
  expect([await run('document.scripts.length'), at('/turnstile.js')]).toEqual([1, []]);
  await run('chat.grantConsent()');
  await widgets(1);
  expect(await run('[widgets[0].sitekey, widgets[0].element.isConnected]')).toEqual(['key', true]);
  await run('widgets[0].callback("bot")');
  await expect.poll(reply).toMatchObject({ content: 'OK' });
  expect(at('/session')[0].body.botToken).toBe('bot');
  expect(await run('[widgets[0].isRemoved, widgets[0].element.isConnected]')).toEqual([true, false]);
});

test('a blocked script and a failed challenge can each be retried, and a withdrawal removes the widget', async () => {
  const { run, widgets, reply, at } = await open({ scriptFailures: 1 });
  await run('chat.grantConsent(), chat.send("Hi")');
  expect((await reply()).error.code).toBe('offline');
  await run('void chat.retry()');
  await widgets(1);
  await run('widgets[0]["error-callback"]("110200")');
  await expect.poll(reply).toMatchObject({ error: { code: 'unauthorized' } });
  await run('void chat.retry()');
  await widgets(2);
  await run('chat.withdrawConsent()');
  await expect.poll(() => run('widgets.map(({ isRemoved }) => isRemoved)')).toEqual([true, true]);
  expect([at('/turnstile.js').length, at('/session')]).toEqual([2, []]);
});

test('the widget is left to retry what Cloudflare calls retryable, four times', async () => {
  const { run, widgets, reply } = await open();
  const report = (index, ...codes) =>
    run(`${JSON.stringify(codes)}.map(widgets[${index}]["error-callback"])`);
  const codes = ['300010', '600010', '110600', '200500'];
  await run('chat.grantConsent(), void chat.send("Hi")');
  await widgets(1);
  expect(await report(0, ...codes, '300010')).toEqual([false, false, false, false, true]);
  await expect.poll(reply).toMatchObject({ error: { code: 'unauthorized' } });
  await run('void chat.retry()');
  await widgets(2);
  await report(1, ...codes);
  await run('widgets[1].callback("bot")');
  await expect.poll(reply).toMatchObject({ content: 'OK' });
});
