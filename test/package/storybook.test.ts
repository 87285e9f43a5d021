// An app adopts visual review, with the browser that is installed on the system and not the pinned one.
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser/launch-options.mjs';
import { openPanel, printed, programsIn } from '../support/storybook';
import { installFixture, pinned, run, tarball } from './install';

/** The stories that show a message from the user. */
const WITH_USER_BUBBLE = [
  ...['bubble-kinds', 'bubble-statuses', 'message-actions-states', 'message-list-states'].map(
    (name) => `confab-gallery-messages--${name}`,
  ),
  ...[
    'chat-conversation',
    'chat-dark',
    'chat-failed',
    'chat-sidebar-open',
    'chat-streaming',
    'chat-waiting',
    'chat-widget-open',
    'chat-workspace-threads',
    'prompt-bar-open',
  ].map((name) => `confab-gallery-presets--${name}`),
  'shop--help',
].map((id) => `${id}.default`);

let app, programs, browser;
const at = (path) => join(app, path);
const edit = (path, from, to) => writeFileSync(at(path), readFileSync(at(path), 'utf8').replace(from, to));
const git = (...args) =>
  run(app, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
const install = (...packages) =>
  run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
const SYSTEM_BROWSER = { CHROME_PATH: undefined };
const review = (...args) => programs.run(['node_modules/.bin/confab-review', ...args], SYSTEM_BROWSER);

async function commit(message) {
  await git('add', '--all');
  await git('commit', '--quiet', '--message', message);
}

beforeAll(async () => {
  const tools = pinned(
    'react',
    'react-dom',
    'vite',
    '@vitejs/plugin-react',
    'storybook',
    '@storybook/react-vite',
  );
  app = await installFixture('storybook', tarball, ...tools);
  programs = programsIn(app);
  browser = await launchBrowser();
  writeFileSync(at('.gitignore'), 'node_modules\n');
  await git('init', '--quiet', '--initial-branch', 'main');
  await commit('Start the shop');
});
afterAll(() => Promise.all([browser?.close(), programs?.stopAll()]));

describe('visual review in an app', { timeout: 600_000 }, () => {
  test('asks for its two libraries, which did not come with the package', async () => {
    expect(await review()).toMatchObject({
      code: 2,
      output: expect.stringContaining('npm install --save-dev playwright-core sharp'),
    });
  });

  test('finds no difference from main once the two lines are committed', async () => {
    await install('--save-dev', ...pinned('playwright-core', 'sharp'));
    edit('.storybook/main.ts', /\/\/ The test.*/, `'confab-ui/storybook',\n'confab-ui/storybook/gallery',`);
    await commit('Add visual review');

    const { code, output } = await review('--against', 'main');
    expect(output).toMatch(/\d\d pictures of \d\d stories .* 0 changed, 0 new, 0 removed, 0 failed/);
    expect(output).not.toContain('HeadlessChrome 147');
    expect(code).toBe(0);
  });

  test('flags what a token touches against main, and leaves the repository as it was', async () => {
    await git('switch', '--quiet', '--create', 'rebrand');
    writeFileSync(at('stashed.txt'), 'Stashed');
    await git('stash', '--quiet', '--include-untracked');
    writeFileSync(at('staged.txt'), 'Staged');
    await git('add', 'staged.txt');
    edit('src/theme.css', '#0f766e', '#9d174d');
    const repository = async () => ({
      status: await git('--no-optional-locks', 'status', '--porcelain', '--ignored'),
      stash: await git('stash', 'list'),
      index: readFileSync(at('.git/index'), 'base64'),
      files: readdirSync(at('.git'), { recursive: true }).sort(),
    });
    const before = await repository();

    const { code, output } = await review('--against', 'main');
    expect(printed(output, 'changed')).toEqual(WITH_USER_BUBBLE);
    expect(output).toContain('0 new, 0 removed, 0 failed');
    expect(output, 'main is cached').not.toContain('of main');
    expect(code).toBe(1);
    expect(await repository()).toEqual(before);
  });

  test('reviews in the panel, accepts into baselines, and then passes', async () => {
    const url = await programs.startStorybook(SYSTEM_BROWSER);
    const { page, panel, button, listed, compare, mark } = await openPanel(browser, url, 'shop--help');
    await expect.poll(() => listed('Changed')).toEqual(WITH_USER_BUBBLE);
    await expect.poll(() => mark('shop--help')).toMatch(/warning/i);
    expect(await mark('shop--price')).toBeUndefined();
    await panel.getByRole('img', { name: 'main: Shop/Help, default' }).waitFor();

    // The development server must give the gallery the app's copy of Confab, or its classes would be lost.
    await panel.getByRole('radio', { name: 'Messages / Bubble', exact: true }).check();
    await button('Open story').click();
    await page
      .frameLocator('#storybook-preview-iframe')
      .locator('[style*=grid] .shop-bubble')
      .first()
      .waitFor();

    await compare('Compare all');
    expect(await listed('Changed')).toEqual(WITH_USER_BUBBLE);
    await button('Accept all').click();
    await button(`Really accept ${WITH_USER_BUBBLE.length}?`).click();
    await panel.getByText('All accepted').waitFor();

    for (const source of [[], ['--storybook', url]]) {
      const { code, output } = await review(...source);
      expect(code, output).toBe(0);
    }
    await programs.stopAll();
  });

  test('draws a ref with the Confab that it had, so that an upgrade is reviewed', async () => {
    await commit('Rebrand');
    const next = at('node_modules/.next-confab');
    mkdirSync(next);
    await run(next, 'tar', '-xzf', tarball);
    appendFileSync(join(next, 'package/dist/styles.css'), '[data-confab=reasoning]{opacity:.5}');
    await run(next, 'tar', '-czf', at('confab-next.tgz'), 'package');
    await install('./confab-next.tgz');

    const { code, output } = await review('--against', 'HEAD', 'tools-and-sources', 'shop');
    expect(printed(output, 'changed'), output).toEqual([
      'confab-gallery-tools-and-sources--reasoning-states.default',
      'confab-gallery-tools-and-sources--steps-states.default',
    ]);
    expect(code).toBe(1);
  });
});
