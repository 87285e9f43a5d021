import { createHash } from 'node:crypto';
import { bundle, shrink, source } from './bundle.mjs';
import { shims } from './shims.mjs';

export const hashOf = (code) => createHash('sha256').update(code).digest('base64');

const nameOf = (fileName) => fileName.replace(/^\.\/|\.js$/g, '');

/** In CommonJS, a dynamic import has become a `require` after a promise. This finds that promise. */
const waitFor = (file) =>
  new RegExp(String.raw`Promise\.resolve\(\)(?=\.then\(\(\)=>[\w$.(]*require\(.\./${file}.\))`, 'g');

/**
 * Compiles one entry and all that it may fetch, in the form that src/embed/loader/link.ts links. Each
 * file holds the hashes of those that it loads, so the loader's own hash vouches for every one.
 */
export async function compileFiles(entry, path) {
  const output = await bundle({ [entry]: source(path) }, [shims()], {
    format: 'cjs',
    chunkFileNames: '[name].js',
    minifyInternalExports: true,
    esModule: false,
  });
  const chunks = new Map(output.map((chunk) => [nameOf(chunk.fileName), chunk]));
  const files = new Map();

  function withNeeds(name) {
    const names = new Set([name]);
    for (const each of names) for (const needed of chunks.get(each).imports) names.add(nameOf(needed));
    return [...names];
  }

  async function factoryOf(name) {
    const present = [...withNeeds(entry), ...withNeeds(name)];
    let { code } = chunks.get(name);
    for (const target of chunks.get(name).dynamicImports) {
      const refs = [];
      for (const each of withNeeds(nameOf(target))) if (!present.includes(each)) refs.push(await emit(each));
      if (refs.length && !waitFor(target).test(code))
        throw new Error(`Found no import of ${target} in ${name}. Has Rolldown's output changed?`);
      if (refs.length)
        code = code.replace(waitFor(target), `loadFiles(${refs.map((ref) => JSON.stringify(ref))})`);
    }
    code = code.replace(/require\([`"](\.\/[\w.-]+)[`"]\)/g, (_, target) => `require("${nameOf(target)}")`);
    return `(exports, require, loadFiles) => {${code}}`;
  }

  /** The entry's file holds the linker, and everything that the entry needs from the start. */
  async function mainModule() {
    const [linker] = await bundle(source('loader/link.ts'), [], { format: 'esm', minify: false });
    const factories = [];
    for (const name of withNeeds(entry)) factories.push(`"${name}": ${await factoryOf(name)}`);
    return `${linker.code.replace(/export \{.*/, '')}
export default (fetchFile) => link("${entry}", {${factories}}, fetchFile)`;
  }

  /** Resolves to the file's name and hash. */
  async function emit(name) {
    if (files.get(name) === null)
      throw new Error(`${name} loads a file that loads it, so it can have no hash.`);
    if (!files.has(name)) {
      files.set(name, null);
      const module = name === entry ? await mainModule() : `export default ${await factoryOf(name)}`;
      const code = await shrink(module, { module: true });
      const hash = hashOf(code);
      files.set(name, { name, code, hash, path: `files/${name}-${hash.replace(/\W/g, '').slice(0, 8)}.js` });
    }
    return [name, files.get(name).hash];
  }

  return { ref: await emit(entry), files: [...files.values()] };
}
