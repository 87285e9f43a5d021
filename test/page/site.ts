// A built page on a real server, for what a test inside the browser cannot do: reload, open tabs, upload.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { launchBrowser } from '../../scripts/browser/launch-options.mjs';
import { confabFromSource } from '../../scripts/styles/vite-plugin.mjs';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** The production build of the pages in a folder beside this file. */
export async function buildSite(folder = 'site', pages = ['index.html']) {
  const root = join(import.meta.dirname, folder);
  // Vite would keep the test runner's value, and bundle React's development build.
  vi.stubEnv('NODE_ENV', 'production');
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [confabFromSource()],
    build: {
      write: false,
      reportCompressedSize: false,
      rolldownOptions: { input: pages.map((page) => join(root, page)) },
    },
  }).finally(() => vi.unstubAllEnvs());
  return output;
}

export function serveSite(built?) {
  let browser, files;

  beforeAll(async () => {
    const [output, launched] = await Promise.all([built ?? buildSite(), launchBrowser()]);
    browser = launched;
    files = new Map(output.map(({ fileName, code, source }) => [`/${fileName}`, code ?? source]));
  });
  afterAll(() => browser?.close());

  /** A fresh browser profile and server. `intercept` sees each request first, and returns true if it has answered. */
  return async function visit(props, { intercept, initScript, path = 'index.html' } = {}) {
    const server = createServer(async (request, response) => {
      if (await intercept?.(request, response)) return;
      const file = request.url.split('?')[0];
      response
        .writeHead(files.has(file) ? 200 : 404, { 'content-type': TYPES[extname(file)] ?? 'text/plain' })
        .end(files.get(file));
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const context = await browser.newContext({ reducedMotion: 'reduce' });
    onTestFinished(async () => {
      await context.close();
      server.close().closeAllConnections();
    });
    const notes = [];
    await context.exposeFunction('note', (text) => void notes.push(text));
    if (initScript) await context.addInitScript(initScript);

    async function openTab() {
      const page = await context.newPage();
      page.on('pageerror', (error) => notes.push(`crash ${error.message}`));
      await page.goto(
        `http://127.0.0.1:${server.address().port}/${path}?props=${encodeURIComponent(JSON.stringify(props))}`,
        // A file that a test holds back can hold back the load event.
        { waitUntil: 'domcontentloaded' },
      );
      const input = page.getByRole('textbox', { name: 'Message', exact: true });
      const button = (name) => page.getByRole('button', { name, exact: true });
      const texts = (selector) => page.locator(selector).allTextContents();
      return {
        ...{ page, notes, input, button, texts, openTab },
        shows: (...bubbles) => expect.poll(() => texts('[data-confab$=Bubble]')).toEqual(bubbles),
        async say(text) {
          await input.fill(text);
          await input.press('Enter');
        },
      };
    }
    return openTab();
  };
}
