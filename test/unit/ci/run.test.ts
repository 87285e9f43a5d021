import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkout, folderWith } from './support';

const INSTALLED = ['redis-server', 'firefox-esr', 'WebKitWebDriver', 'xvfb-run', 'xauth', 'chromium'];
const CORPORA = { 'shared/corpora/SOURCES.md': '' };

/** Runs .ci/run with nothing on the PATH but fakes. Each prints its command line, and `FAILING` fails. */
function run({ files = {}, env = {}, missing = [] as string[], userId = 0 } = {}) {
  const echo = (name: string) => `#!/bin/sh\necho "${name} $*"\n[ "${name} $1" != "$FAILING" ]`;
  const fakes = ['npm', 'node', 'apt-get', 'sudo', ...INSTALLED].filter((name) => !missing.includes(name));
  const folder = folderWith({
    'clone/.ci/run': readFileSync(join(checkout, '.ci/run'), 'utf8'),
    ...Object.fromEntries(fakes.map((name) => [`bin/${name}`, echo(name)])),
    'bin/id': `#!/bin/sh\necho ${userId}`,
    'bin/dirname': '#!/bin/sh\necho "${1%/*}"',
    'bin/env': '#!/bin/sh\nexec /usr/bin/env "$@"',
    ...files,
  });
  const { status, stdout, stderr } = spawnSync('/bin/bash', ['clone/.ci/run'], {
    cwd: folder,
    env: { PATH: join(folder, 'bin'), CONFAB_PYTHON: '/bin/true', ...env },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  return { status, stderr, lines: stdout.split('\n').filter(Boolean) };
}

describe.runIf(process.platform === 'linux')('.ci/run', () => {
  test('passes without corpora, and ends by saying that it skipped them', () => {
    const { status, lines } = run();
    expect(lines).not.toContain('npm run test:corpus');
    expect(lines.at(-1)).toMatch(/^CORPUS CHECK SKIPPED/);
    expect(status).toBe(0);
  });

  test.each([
    ['beside the clone', { files: CORPORA }],
    ['in CONFAB_CORPORA', { files: { 'other/SOURCES.md': '' }, env: { CONFAB_CORPORA: '../other' } }],
  ])('checks the corpora %s', (_, setup) => {
    expect(run(setup).lines.at(-1)).toBe('npm run test:corpus');
  });

  test('fails at once if CONFAB_CORPORA is wrong, even with corpora beside the clone', () => {
    expect(run({ files: CORPORA, env: { CONFAB_CORPORA: '../typo' } })).toEqual({
      status: 1,
      stderr: expect.stringContaining('../typo'),
      lines: [],
    });
  });

  test('tells its commands that they are in CI', () => {
    expect(run({ files: { 'bin/node': '#!/bin/sh\necho "CI=$CI"' } }).lines).toContain('CI=true');
  });

  test('stops at the first failure, and tries nothing again', () => {
    expect(run({ env: { FAILING: 'npm test' } })).toMatchObject({
      status: 1,
      lines: ['npm ci --engine-strict --ignore-scripts', 'npm test'],
    });
  });

  test.each(['lint', 'typecheck'])('stops if %s fails, though the two run at once', (script) => {
    const { status, lines } = run({ files: { 'bin/npm': `#!/bin/sh\necho "$*"\n[ "$2" != ${script} ]` } });
    expect(lines.slice(2).sort()).toEqual(['run lint', 'run typecheck']);
    expect(status).toBe(1);
  });

  test.each([
    [0, /^apt-get install .*recommends webkit2gtk-driver$/],
    [1001, /^sudo .*apt-get install .*recommends webkit2gtk-driver$/],
  ])('installs only what is missing, as user %i', (userId, command) => {
    const { status, lines } = run({ userId, missing: ['WebKitWebDriver'] });
    expect(lines[1]).toMatch(command);
    expect(status).toBe(0);
  });

  test('installs FastAPI where Python lacks it', () => {
    const { lines } = run({ env: { CONFAB_PYTHON: '/bin/false' } });
    expect(lines[1]).toMatch(/recommends python3-fastapi python3-uvicorn$/);
  });

  test('names a Debian image if a package cannot be installed', () => {
    expect(run({ missing: ['firefox-esr'], env: { FAILING: 'apt-get install' } })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/firefox-esr.*node:20-bookworm/),
    });
  });
});
