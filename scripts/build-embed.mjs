// Writes dist/embed: the script, the frame's page, and the files that they and the module fetch.
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { bundle, minifyFile, source } from './embed/bundle.mjs';
import { compileFiles, hashOf } from './embed/files.mjs';

const folder = resolve(process.argv[2] ?? join(import.meta.dirname, '../dist/embed'));
const [app, frame] = await Promise.all([
  compileFiles('app', 'app/index.ts'),
  compileFiles('frame', 'frame/host.ts'),
]);
const files = [...app.files, ...frame.files];
if (new Set(files.map(({ name }) => name)).size < files.length)
  throw new Error('Two compiled files have one name.');

/** What takes the place of src/embed/loader/chat-code.ts, given code that declares `fetchFile`. */
const codeModule = (
  declaration,
) => `import { mainFile } from ${JSON.stringify(source('loader/main-file.ts'))};
${declaration}
export const fetchApp = mainFile(${JSON.stringify(app.ref)}, fetchFile);
export const fetchFrame = /* @__PURE__ */ mainFile(${JSON.stringify(frame.ref)}, fetchFile);`;

const withCode = (code) => ({
  name: 'code',
  load: (id) => (id === source('loader/chat-code.ts') ? code : undefined),
  resolveId: (id) => (id === '../files/index.js' ? { id, external: true } : undefined),
});

async function script(entry) {
  const checking = JSON.stringify(source('loader/fetch-checked.ts'));
  const plugin = withCode(codeModule(`import { fetchChecked as fetchFile } from ${checking};`));
  const [{ code }] = await bundle(source(entry), [plugin], { format: 'iife' });
  // In ASCII, since a page that is not UTF-8 would read a classic script in its own encoding.
  return minifyFile(code, { format: { comments: false, ascii_only: true } });
}

/** For `confab-ui/embed`: each import is written out, so that the host's bundler takes the files along. */
async function bundlerCode() {
  const plugin = withCode(
    codeModule(`import { importFile } from ${JSON.stringify(source('loader/import-file.ts'))};
const fetchFile = (name) => importFile(name, () => import('../files/index.js'));`),
  );
  const [{ code }] = await bundle(source('loader/chat-code.ts'), [plugin], { format: 'esm', minify: false });
  const imports = files.map(({ name, path }) => `  '${name}': () => import('../${path}'),`);
  return { 'loader/chat-code.js': code, 'files/index.js': `export default {\n${imports.join('\n')}\n};\n` };
}

const checked = {
  'embed.js': await script('loader/script.ts'),
  'frame.js': await script('frame/guest.ts'),
  ...Object.fromEntries(files.map(({ path, code }) => [path, code])),
};
const integrity = Object.fromEntries(
  Object.entries(checked).map(([path, code]) => [path, `sha256-${hashOf(code)}`]),
);

await rm(join(folder, 'files'), { recursive: true, force: true });
for (const name of ['files', 'loader']) await mkdir(join(folder, name), { recursive: true });
const written = {
  ...checked,
  ...(await bundlerCode()),
  'frame.html': await readFile(source('frame/frame.html'), 'utf8'),
  'integrity.json': `${JSON.stringify(integrity, null, 2)}\n`,
};
await Promise.all(Object.entries(written).map(([path, text]) => writeFile(join(folder, path), text)));
