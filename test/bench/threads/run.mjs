// Times opening and searching a large history in IndexedDB. docs/performance.md has the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from '../../../scripts/browser/launch-options.mjs';
import { confabFromSource } from '../../../scripts/styles/vite-plugin.mjs';

const RUNS = 5;
const TARGET_MS = 1_000;

const folder = mkdtempSync(join(tmpdir(), 'confab-bench-'));
const config = {
  root: import.meta.dirname,
  configFile: false,
  logLevel: 'error',
  plugins: [confabFromSource()],
  build: { outDir: join(folder, 'site') },
  preview: { host: '127.0.0.1', port: 0 },
};
await build(config);
const server = await preview(config);

/** Each visit starts the browser anew, with a profile on disk, as a returning user does. */
async function visit(measure) {
  const browser = await chromium.launchPersistentContext(join(folder, 'profile'), launchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    return await measure((name) => page.evaluate((method) => globalThis.bench[method](), name));
  } finally {
    await browser.close();
  }
}

try {
  await visit((run) => run('fill'));
  const results = [];
  for (let count = 0; count < RUNS; count++)
    results.push(await visit(async (run) => ({ open: await run('open'), search: await run('search') })));
  for (const name of ['open', 'search']) {
    const times = results.map((result) => Math.round(result[name])).sort((a, b) => a - b);
    const median = times[Math.floor(RUNS / 2)];
    console.log(
      `${name}: ${median} ms (${times.join(', ')}). Target ${TARGET_MS}: ${median < TARGET_MS ? 'met' : 'MISSED'}`,
    );
  }
  await visit((run) => run('dropIndex'));
  const unindexed = await visit(async (run) => (await run('open'), run('search')));
  console.log(`The first search of threads that have no index: ${Math.round(unindexed)} ms`);
} finally {
  await server.close();
  rmSync(folder, { recursive: true });
}
