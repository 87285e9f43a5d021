import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineConfig, parse } from '@terrazzo/parser';
import { beforeAll, expect, test } from 'vitest';
import { loadRoles } from '../../scripts/tokens/load.mjs';
import {
  buildPage,
  checkout,
  entries,
  installFixture,
  manifest,
  pinned,
  run,
  runModule,
  tarball,
} from './install';

let app, dist;
beforeAll(async () => {
  app = await installFixture(
    'app',
    tarball,
    ...pinned('react', 'react-dom', 'typescript', '@types/react', '@types/react-dom'),
  );
  dist = join(app, 'node_modules/confab-ui/dist');
});

const tool = (name, ...args) => run(app, join(checkout, 'node_modules/.bin', name), ...args);
const filesIn = (folder) => readdirSync(folder, { recursive: true });

test('publint finds nothing', async () => {
  expect(await tool('publint', 'run', tarball, '--strict')).toContain('All good');
});

test('the types resolve for every ESM consumer', async () => {
  // The sandbox page is a file to serve, and no module.
  const skipPage = ['--exclude-entrypoints', 'mcp-apps/sandbox.html'];
  expect(
    await tool('attw', tarball, '--profile', 'esm-only', '--no-definitely-typed', ...skipPage),
  ).toContain('confab-ui/backends');
});

test('no dependency is copied in, as one missing from package.json would be', () => {
  expect(filesIn(dist).filter((file) => /node_modules.*\.[jt]s$/.test(file))).toEqual([]);
});

test('an app that imports every entry but the AI SDK’s type-checks with no optional peer', async () => {
  const peers = Object.keys(manifest.peerDependenciesMeta);
  expect(peers.filter((peer) => existsSync(join(app, 'node_modules', peer)))).toEqual([]);
  writeFileSync(
    join(app, 'entries.ts'),
    entries
      .filter((entry) => entry !== 'confab-ui/ai-sdk')
      .map((entry, at) => `export * as e${at} from '${entry}';`)
      .join('\n'),
  );
  expect(await run(app, join(app, 'node_modules/.bin/tsc'))).toBe('');
});

test('the AI SDK’s entry has the SDK’s own types', async () => {
  const packages = pinned('react', 'react-dom', 'typescript', '@types/react', 'ai', '@ai-sdk/react', 'zod');
  const sdkApp = await installFixture('ai-sdk', tarball, ...packages);
  expect(await run(sdkApp, join(sdkApp, 'node_modules/.bin/tsc'))).toBe('');
});

test('MCP Apps builds with its peer, loads the SDK late, and ships its sandbox page', async () => {
  const packages = pinned(
    'react',
    'react-dom',
    'typescript',
    '@types/react',
    '@types/react-dom',
    'vite',
    '@modelcontextprotocol/ext-apps',
  );
  const appsApp = await installFixture('mcp-apps', tarball, ...packages);
  expect(await run(appsApp, join(appsApp, 'node_modules/.bin/tsc'))).toBe('');

  const assets = join(await buildPage(appsApp, '.'), 'assets');
  const withSdk = filesIn(assets).filter((file) =>
    readFileSync(join(assets, file), 'utf8').includes('ui/initialize'),
  );
  expect(withSdk).toEqual([expect.stringMatching(/^run-view-/)]);

  const page = await runModule(
    appsApp,
    `console.log(import.meta.resolve('confab-ui/mcp-apps/sandbox.html'))`,
  );
  expect(readFileSync(new URL(page.trim()), 'utf8')).toBe(
    readFileSync(join(checkout, 'src/mcp-apps/sandbox.html'), 'utf8'),
  );
});

test('only the file that runs a view imports the MCP SDK', () => {
  const importsSdk = (file) =>
    /from ['"]@modelcontextprotocol\//.test(readFileSync(join(dist, file), 'utf8'));
  const scripts = filesIn(dist).filter((file) => /\.[jt]s$/.test(file));
  expect(scripts.filter(importsSdk)).toEqual([join('mcp-apps', 'host', 'run-view.js')]);
});

const countExports = async (folder, entry) =>
  Number(await runModule(folder, `console.log(String(Object.keys(await import('${entry}')).length))`));

test.each(entries.filter((entry) => entry !== 'confab-ui/assistant'))(
  '%s imports in plain Node',
  async (entry) => {
    expect(await countExports(app, entry)).toBeGreaterThan(0);
  },
);

test('the entries that need no React import without it, the assistant with its optional peer', async () => {
  const server = await installFixture('app', tarball, ...pinned('minisearch'), '--legacy-peer-deps');
  expect(existsSync(join(server, 'node_modules/react'))).toBe(false);
  for (const name of ['core', 'backends', 'assistant', 'server', 'testing', 'threads', 'embed']) {
    expect(await countExports(server, `confab-ui/${name}`), name).toBeGreaterThan(0);
  }
});

test('"use client" is kept on every file that has it', () => {
  const isClient = (path) => /^['"]use client['"]/.test(readFileSync(path, 'utf8'));
  const shipped = filesIn(join(checkout, 'src'))
    .filter((file) => /\.tsx?$/.test(file) && isClient(join(checkout, 'src', file)))
    .map((file) => join(dist, file.replace(/\.tsx?$/, '.js')))
    .filter((file) => existsSync(file));
  expect(shipped).toContain(join(dist, 'presets/chat-widget.js'));
  expect(shipped.filter((file) => !isClient(file))).toEqual([]);
});

test('the presets render on a server, without a warning', async () => {
  const html = await runModule(
    app,
    `import { Chat, ChatWidget } from 'confab-ui';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    console.error = console.warn = (message) => { throw new Error(message); };
    const props = { async *sendMessage() {}, theme: 'dark', initialMessages: [{ role: 'assistant', content: '**Hi**' }] };
    console.log(renderToString(createElement(Chat, props)), renderToString(createElement(ChatWidget, props)));`,
  );
  expect(html).toMatch(/<strong[^>]*>Hi<\/strong>/);
  expect(html).toContain('data-confab="fab"');
  expect(html).toContain('data-confab-theme="dark"');
});

test('tokens.json parses as DTCG, with every role in light and dark', async () => {
  const path = (await runModule(app, `console.log(import.meta.resolve('confab-ui/tokens.json'))`)).trim();
  const source = { filename: new URL(path), src: readFileSync(new URL(path), 'utf8') };
  const { resolver } = await parse([source], { config: defineConfig({}, { cwd: pathToFileURL(`${app}/`) }) });
  const [light, dark] = ['light', 'dark'].map((theme) => resolver.apply({ theme }));
  const ids = (await loadRoles()).map(({ id }) => id);
  expect(ids.filter((id) => !light[id] || !dark[id])).toEqual([]);
  expect([light, dark].map((tokens) => tokens['color.surface'].$value.hex)).toEqual(['#ffffff', '#18181b']);
});
