import { existsSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { createRequire } from 'node:module';
import type { Browser, Locator, Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchOptions } from '../../scripts/browser/launch-options.mjs';
import { isPinnedBrowser, launch } from '../../scripts/visual/browser.mjs';
import { serve } from '../../scripts/visual/serve.mjs';
import { copyProject } from './project';

const VISUAL = ['scripts/visual/cli.mjs'];
const BUILT = ['--storybook', 'storybook-static'];
const CHAT = ['dark', 'light', 'phone', 'rtl'].map((mode) => `presets-chat--replying.${mode}`);
const both = (story: string) => [`parts--${story}.dark`, `parts--${story}.light`];

let project: ReturnType<typeof copyProject>;
let browser: Browser;

beforeAll(async () => {
  project = copyProject();
  await project.build();
  browser = await launch();
});
afterAll(async () => {
  await browser?.close();
  await project.remove();
});

async function openPanel(url: string) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  page.setDefaultTimeout(60_000);
  await page.goto(`${url}/index.html?path=/story/parts--speech`);
  await page.getByRole('tab', { name: 'Visual review' }).click();
  return { page, panel: page.getByRole('region', { name: 'Visual review of the stories' }) };
}

describe('a static build', () => {
  test('explains the panel, and offers nothing to press', async () => {
    const site = await serve(project.at('storybook-static'));
    const { page, panel } = await openPanel(site.url);
    await panel.getByText('needs the development server').waitFor();
    expect(await panel.getByRole('button').count()).toBe(0);
    await page.close();
    site.close();
  });

  test('carries llms.txt, whose check misses no page', async () => {
    const check = () => project.run(['scripts/llms/check.mjs']);
    expect(await check()).toMatchObject({ code: 0 });
    rmSync(project.at('storybook-static/docs/theming.md'));
    expect(await check()).toMatchObject({ code: 1, output: expect.stringContaining('docs/theming.md') });
  });

  test('fails axe in just the theme and mode that is at fault', async () => {
    const { code, output } = await project.run(['scripts/visual/axe.mjs', ...BUILT, 'faint']);
    expect(output.match(/^faults.*/gm)).toEqual(['faults--faint-in-the-dark (soft, dark) color-contrast']);
    expect(code).toBe(1);
  });
});

describe.runIf(isPinnedBrowser())('the command', () => {
  test('fails on new stories, until they are accepted', async () => {
    const first = await project.run([...VISUAL, ...BUILT, 'parts--before']);
    expect(first).toMatchObject({ code: 1, output: expect.stringContaining('new     parts--before.dark') });
    expect(project.baselines()).toEqual({});

    const { code, output } = await project.run([...VISUAL, ...BUILT, '--accept', 'parts', 'presets']);
    expect(code, output).toBe(0);
    expect(Object.keys(project.baselines())).toEqual([
      ...both('before'),
      ...both('restless'),
      ...both('speech'),
      ...CHAT,
    ]);
  });

  test('names a story that fails or never looks the same, and gives it no baseline', async () => {
    const { code, output } = await project.run([...VISUAL, ...BUILT, '--accept', 'failing', 'never']);
    expect(output).toMatch(/failed +faults--failing-play\n.*Three/);
    expect(output).toMatch(/failed +faults--never-the-same\n.*different each time/);
    expect(code).toBe(1);
    expect(Object.keys(project.baselines()).join()).not.toContain('faults');
  });

  test('refuses a filter that matches nothing', async () => {
    expect(await project.run([...VISUAL, ...BUILT, 'tpyo'])).toMatchObject({
      code: 2,
      output: expect.stringContaining('No story matches'),
    });
  });

  function otherBrowser() {
    const { executablePath, env } = launchOptions();
    return {
      CHROME_PATH: executablePath,
      LD_LIBRARY_PATH: env.LD_LIBRARY_PATH,
      FONTCONFIG_FILE: env.FONTCONFIG_FILE,
    };
  }

  test('fails in CI where it would skip the comparison', async () => {
    expect(
      await project.run([...VISUAL, ...BUILT, 'faint'], { ...otherBrowser(), CI: 'true' }),
    ).toMatchObject({
      code: 2,
      output: expect.stringContaining('Cannot skip the pixel comparison in CI'),
    });
  });

  test('says that it compares nothing in another browser, and accepts nothing from it', async () => {
    const other = { ...otherBrowser(), CI: undefined };
    const args = [...VISUAL, ...BUILT, 'faint'];
    expect(await project.run(args, other)).toMatchObject({
      code: 0,
      output: expect.stringContaining('PIXEL COMPARISON SKIPPED'),
    });
    expect(await project.run([...args, '--accept'], other)).toMatchObject({ code: 2 });
  });
});

describe.runIf(isPinnedBrowser())('the panel', () => {
  let url: string;
  let page: Page;
  let panel: Locator;
  let before: Record<string, string>;
  const button = (name: string) => panel.getByRole('button', { name, exact: true });
  const listed = (name: string) =>
    panel
      .getByRole('group', { name, exact: true })
      .getByRole('radio')
      .evaluateAll((radios) => radios.map((radio) => radio.getAttribute('value')));
  const rewritten = () =>
    Object.entries(project.baselines()).flatMap(([name, bytes]) => (bytes === before[name] ? [] : [name]));

  beforeAll(async () => {
    before = project.baselines();
    rmSync(project.at('stories/faults.stories.tsx'));
    project.edit('stories/parts.stories.tsx', (text) => text.replace('const Before', 'const Renamed'));
    project.edit('tokens/base.tokens.json', (text) => {
      const tokens = JSON.parse(text);
      tokens.radius.bubble.$value.value -= 2;
      return JSON.stringify(tokens);
    });
    url = await project.startStorybook();
    ({ page, panel } = await openPanel(url));
  });

  test('flags the stories that a radius 2 px smaller touches, and no others', async () => {
    await button('Compare all').press('Enter');
    await button('Stop').waitFor();
    await button('Compare all').waitFor({ timeout: 300_000 });
    expect(await panel.getByRole('alert').allTextContents()).toEqual([]);
    expect(await listed('Changed')).toEqual([...both('speech'), ...CHAT]);
    expect(await listed('New')).toEqual(both('renamed'));
    expect(await listed('Removed')).toEqual(both('before'));
    expect(rewritten()).toEqual([]);
  });

  test('keeps what it has found when the next comparison is stopped', async () => {
    await button('Compare this story').click();
    await button('Stop').click();
    await button('Compare all').waitFor();
    expect(await panel.getByRole('alert').count()).toBe(0);
    expect(await listed('Changed')).toEqual([...both('speech'), ...CHAT]);
  });

  test('shows the pictures side by side and under a slider, by keyboard', async () => {
    const loaded = () =>
      panel
        .getByRole('img')
        .evaluateAll((images: HTMLImageElement[]) =>
          images.map((image) => image.naturalWidth > 0 && image.alt),
        );
    await panel.getByRole('radio', { name: 'Parts / Speech dark' }).press('ArrowDown');
    await expect
      .poll(loaded)
      .toEqual(['Baseline', 'Current', 'Difference'].map((kind) => `${kind}: Parts/Speech, light`));

    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowRight');
    await panel.getByRole('slider').press('End');
    expect(
      await panel
        .getByRole('img', { name: /^Current/ })
        .evaluate((image) => image.parentElement!.style.clipPath),
    ).toContain('100%');
    await expect.poll(loaded).toHaveLength(2);
  });

  test('passes axe', async () => {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
    const violations = await panel.evaluate(async (root) => {
      const { axe } = window as unknown as { axe: typeof import('axe-core') };
      return (await axe.run(root)).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html}`),
      );
    });
    expect(violations).toEqual([]);
  });

  test('obeys no other site, and touches no other file', async () => {
    const { report } = await (await fetch(`${url}/visual-review/state`)).json();
    const valid = { names: [CHAT[0]], takenAt: report.takenAt };
    const own = { origin: url, 'content-type': 'application/json' };
    const send = (path: string, headers: Record<string, string>, body?: object) =>
      new Promise((resolve, reject) =>
        request(`${url}/visual-review/${path}`, { method: body ? 'POST' : 'GET', headers }, (response) =>
          resolve(response.resume().statusCode),
        )
          .on('error', reject)
          .end(JSON.stringify(body)),
      );

    expect(await send('accept', { ...own, origin: 'http://other.test' }, valid)).toBe(403);
    expect(await send('accept', { ...own, origin: 'http://other.test', host: 'other.test' }, valid)).toBe(
      403,
    );
    expect(await send('accept', { 'content-type': 'application/json' }, valid)).toBe(403);
    expect(await send('state', { 'sec-fetch-site': 'cross-site' })).toBe(403);
    expect(await send('accept', { ...own, 'content-type': 'text/plain' }, valid)).toBe(415);
    expect(await send('accept', own, { ...valid, takenAt: 1 })).toBe(409);
    expect(await send('accept', own, { ...valid, names: ['../../outside'] })).toBe(400);
    expect(await send(`picture?kind=current&name=${CHAT[0]}`, {})).toBe(200);
    expect(await send(`picture?kind=current&name=../.cache/${CHAT[0]}`, {})).toBe(404);
    expect(rewritten()).toEqual([]);
    expect(existsSync(project.at('outside.webp'))).toBe(false);
  });

  test('rewrites one baseline on Accept, and moves on', async () => {
    await button('Accept').press('Enter');
    await expect.poll(() => listed('Changed')).toEqual(['parts--speech.dark', ...CHAT]);
    expect(rewritten()).toEqual(['parts--speech.light']);
    expect(await panel.getByRole('radio', { name: 'Chat / Replying dark' }).isChecked()).toBe(true);
    expect(await page.evaluate(() => document.activeElement?.textContent)).toBe('Accept');
  });

  test('accepts the rest, after which the command passes', async () => {
    await button('Accept all').click();
    await button('Really accept 9?').click();
    await panel.getByText('All accepted').waitFor();
    expect(rewritten()).toEqual([...both('renamed'), ...both('speech'), ...CHAT]);

    expect(await project.run(VISUAL)).toMatchObject({
      code: 0,
      output: expect.stringMatching(/10 pictures .* 0 changed, 0 new, 0 removed/),
    });
  });
});
