import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { minifySync } from 'rolldown/utils';
import { bundle, minifyFile, source } from './bundle.mjs';
import { keyOf, lateImports } from './late-imports.mjs';
import { shims } from './shims.mjs';

export const hashOf = (code) => createHash('sha256').update(code).digest('base64');

/** Mermaid and its dependencies make dozens of files, which a prefix keeps apart from the rest. */
const isOfMermaid = ({ name, moduleIds }) =>
  !name.startsWith('mermaid') &&
  moduleIds.some((id) => /node_modules.(@?mermaid|cytoscape|d3-|dagre|khroma)/.test(id));

const nameOf = (fileName) => basename(fileName, '.js');

/**
 * Compiles one entry and all that it may fetch, in the form that src/embed/loader/link.ts links. Each
 * file holds the hashes of those that it loads, so checking the loader's own hash covers every one.
 * `lateModules` has the files that each late import fetches, by the imported module's path.
 */
export async function compileFiles(entry, path) {
  const lateKeys = new Set();
  const output = await bundle({ [entry]: source(path) }, [shims(), lateImports(lateKeys)], {
    format: 'cjs',
    chunkFileNames: (chunk) => (isOfMermaid(chunk) ? 'mermaid-[name].js' : '[name].js'),
    minifyInternalExports: true,
    esModule: false,
  });
  const chunks = new Map(output.map((chunk) => [nameOf(chunk.fileName), chunk]));
  const files = new Map();
  const lateModules = new Map();

  function withNeeds(name) {
    const names = new Set([name]);
    for (const each of names) for (const needed of chunks.get(each).imports) names.add(nameOf(needed));
    return [...names];
  }

  /** For each module that a chunk imports late, the files that are not there by then. */
  async function lateFilesOf(name) {
    const present = [...withNeeds(entry), ...withNeeds(name)];
    const lateFiles = {};
    for (const target of chunks.get(name).dynamicImports.map(nameOf)) {
      const refs = [];
      for (const each of withNeeds(target)) if (!present.includes(each)) refs.push(await emit(each));
      const { facadeModuleId, moduleIds } = chunks.get(target);
      const keys = [facadeModuleId ?? [], moduleIds]
        .flat()
        .map(keyOf)
        .filter((key) => lateKeys.has(key));
      for (const key of refs.length ? keys : []) {
        lateFiles[key] = [...new Set([...(lateFiles[key] ?? []), ...refs])];
        lateModules.set(
          key,
          lateFiles[key].map(([fileName]) => files.get(fileName)),
        );
      }
    }
    return lateFiles;
  }

  async function wrapChunk(name) {
    const lateFiles = JSON.stringify(await lateFilesOf(name));
    return `{ lateFiles: ${lateFiles}, run(exports, require, loadFilesFor) {${chunks.get(name).code}} }`;
  }

  /** The entry's file holds the linker, and everything that the entry needs from the start. */
  async function mainModule() {
    const [linker] = await bundle(source('loader/link.ts'), [], { format: 'iife', name: 'linker' });
    const included = [];
    for (const name of withNeeds(entry)) included.push(`"./${name}.js": ${await wrapChunk(name)}`);
    return `${linker.code}
export default (fetchFile) => linker.link("${entry}", {${included}}, fetchFile)`;
  }

  /** Resolves to the file's name and hash. */
  async function emit(name) {
    if (files.get(name) === null)
      throw new Error(`${name} loads a file that loads it, so it can have no hash.`);
    if (!files.has(name)) {
      files.set(name, null);
      // Terser's output is a little smaller, but it is far too slow for Mermaid.
      const code =
        name === entry
          ? await minifyFile(await mainModule(), { module: true })
          : minifySync(`${name}.mjs`, `export default ${await wrapChunk(name)}`, { module: true }).code;
      const hash = hashOf(code);
      files.set(name, {
        name,
        code,
        hash,
        ref: [name, hash],
        path: `files/${name}-${hash.replace(/\W/g, '').slice(0, 8)}.js`,
      });
    }
    return files.get(name).ref;
  }

  return { ref: await emit(entry), files: [...files.values()], lateModules };
}
