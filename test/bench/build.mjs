import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, preview } from 'vite';
import { confabFromSource } from '../../scripts/styles/vite-plugin.mjs';
import { ENTRANTS, isPeer } from './entrants.mjs';

const here = import.meta.dirname;

function installPeers() {
  const stamp = join(here, 'node_modules/.installed');
  const lock = createHash('sha256')
    .update(readFileSync(join(here, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  console.error('Installing the peers in test/bench');
  // The peers' own peer dependencies are left out, so that all of them find the repository's React.
  execSync('npm ci --prefix . --legacy-peer-deps --ignore-scripts --no-audit --no-fund', {
    cwd: here,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  writeFileSync(stamp, lock);
}

async function stylePlugins(name) {
  if (name === 'confab' || name === 'own-row') return confabFromSource();
  return ENTRANTS[name].needsTailwind && (await import('@tailwindcss/vite')).default();
}

/** A production build for each entrant, so that none carries another's code or styles. */
export async function buildPages(names, { out, minify }) {
  if (names.some(isPeer)) installPeers();
  process.env.NODE_ENV = 'production';
  for (const name of names) {
    console.error(`Building ${name}`);
    await build({
      configFile: false,
      root: join(here, 'page'),
      base: './',
      logLevel: 'error',
      plugins: [react(), await stylePlugins(name)],
      resolve: {
        alias: [{ find: 'bench-entrant', replacement: join(here, 'page/entrants', ENTRANTS[name].file) }],
        dedupe: ['react', 'react-dom'],
      },
      build: { outDir: join(out, name), emptyOutDir: true, minify, reportCompressedSize: false },
    });
  }
}

export async function servePages(names, out) {
  const missing = names.filter((name) => !existsSync(join(out, name, 'index.html')));
  if (missing.length) throw new Error(`No build of ${missing.join(', ')} in ${out}. Leave out --skip-build.`);
  const server = await preview({
    configFile: false,
    root: here,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir: out },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: `http://127.0.0.1:${server.httpServer.address().port}`, close: () => server.close() };
}
