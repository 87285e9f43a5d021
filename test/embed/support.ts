import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/browser/launch-options.mjs';
import { serveEmbedSite } from '../support/embed-site';

export * from '../support/embed-site';

export const PHONE = { width: 360, height: 740 };

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());

/** Drives the chat in `scope`: a page, a frame or an element. */
export function chatIn(scope) {
  const slot = (name) => scope.locator(`[data-confab=${name}]`);
  return {
    slot,
    button: (name) => scope.getByRole('button', { name, exact: true }),
    shows: (...bubbles) =>
      expect.poll(() => scope.locator('[data-confab$=Bubble]').allTextContents()).toEqual(bubbles),
    hasFocus: (name) =>
      expect.poll(() => slot(name).evaluate((element) => element.matches(':focus'))).toBe(true),
    async say(text) {
      await slot('sendButton').waitFor();
      await slot('input').fill(text);
      await slot('input').press('Enter');
    },
  };
}

/** Opens a page with `html` in it. The test fails on a crash, and on a console error that it leaves in `errors`. */
export async function visit(html, { files, headers, init, ignore, waitUntil, ...contextOptions } = {}) {
  const site = await serveEmbedSite({ '/': html, ...files }, headers);
  const context = await browser.newContext({ reducedMotion: 'reduce', ...contextOptions });
  context.setDefaultTimeout(20_000);
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(`crash: ${error.message}`));
  page.on('console', (message) => {
    if (message.type() === 'error' && !ignore?.test(message.text())) errors.push(message.text());
  });
  onTestFinished(async () => {
    const left = [...errors];
    await context.close();
    expect(left).toEqual([]);
  });
  if (init) await page.addInitScript(init);
  await page.goto(site.url, { waitUntil });

  /** Waits for console errors that match, and takes them. */
  async function logs(...patterns) {
    await expect.poll(() => errors).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
    errors.length = 0;
  }
  return { site, page, errors, logs, ...chatIn(page) };
}
