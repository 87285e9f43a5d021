import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkout, folderWith } from './support';

const TSCONFIG = JSON.stringify({ compilerOptions: { module: 'esnext', moduleResolution: 'bundler' } });

function check(files: Record<string, string>) {
  const cwd = folderWith({ 'tsconfig.json': TSCONFIG, ...files });
  return spawnSync(process.execPath, [join(checkout, 'scripts/check-cycles.mjs')], { cwd, encoding: 'utf8' });
}

test.each([
  "import { a } from './a';",
  "import type { A } from './a';",
  "export type * from './a';",
  "export type B = import('./a').A;",
  "export const load = () => import('./a');",
])('finds a cycle that is closed by: %s', (line) => {
  const { status, stderr } = check({ 'a.ts': "import './b';", 'b.ts': line });
  expect(stderr).toBe('b.ts → a.ts → b.ts\n');
  expect(status).toBe(1);
});

test('follows an index file, and names only the files in the cycle', () => {
  const { stderr } = check({
    'main.ts': "import './a';",
    'a.ts': "import './b';",
    'b/index.ts': "import '../c';",
    'c.tsx': "import './a';",
  });
  expect(stderr.replaceAll('\\', '/')).toBe('b/index.ts → c.tsx → a.ts → b/index.ts\n');
});

test('passes two paths to one file, and an import in a comment or a string', () => {
  const { status, stdout } = check({
    'a.ts': "import './b'; import './c';",
    'b.ts': "import './c';",
    'c.ts': `// import './a';\nexport const hint = "import './a';";`,
  });
  expect(stdout).toBe('Import cycles among 3 files: 0.\n');
  expect(status).toBe(0);
});

test('fails if it finds no files to check', () => {
  expect(check({})).toMatchObject({ status: 1, stderr: expect.stringContaining('No inputs were found') });
});
