// Chromium remembers a failed import for the life of the page, and fails every file that imports it too.
// So a retry imports a copy of each such file, at a new address, and an import map joins the copies up.
// Files that work are never copied: a second copy would have React contexts of its own.
import { readImportGraph, type BuiltFile } from './import-graph';
import { outcomeOf } from './script-log';

export { watchScripts } from './script-log';

type Redirects = Record<string, string>;

/** The address of each file's latest copy. */
const copies: Redirects = {};
/** Where an import map sends the imports of the module at each address. */
const redirects = new Map<string, Redirects>();
const broken = new Set<string>();
let copyCount = 0;

const addressOf = (file: string) => copies[file] ?? file;
const isBroken = (address: string) => broken.has(address) || outcomeOf(address) === 'failed';

/** The files that cannot be imported at their present address. */
function findBroken(graph: Map<string, BuiltFile>): string[] {
  for (let before = -1; before !== broken.size;) {
    before = broken.size;
    for (const [file, { imports }] of graph) {
      const address = addressOf(file);
      const needed = imports.map((each) => redirects.get(address)?.[each] ?? each);
      if (needed.some(isBroken)) broken.add(address);
    }
  }
  return [...graph.keys()].filter((file) => isBroken(addressOf(file)));
}

/** Makes the modules at `addresses` import `files` as their copies. The page's other modules are left alone. */
function redirect(addresses: string[], files: string[]) {
  if (!addresses.length || !files.length) return;
  const scope = Object.fromEntries(files.map((file) => [file, addressOf(file)]));
  for (const address of addresses) redirects.set(address, { ...scope, ...redirects.get(address) });
  const map = Object.assign(document.createElement('script'), { type: 'importmap' });
  map.textContent = JSON.stringify({ scopes: Object.fromEntries(addresses.map((each) => [each, scope])) });
  document.head.append(map);
}

async function importCopy(entry: string): Promise<object> {
  broken.add(entry);
  const graph = await readImportGraph(entry);
  const renewed = findBroken(graph);
  for (const file of renewed) {
    const url = new URL(file);
    url.searchParams.set('retry', String(++copyCount));
    copies[file] = url.href;
  }
  const copied = [...graph.keys()].filter((file) => file in copies);
  if (copied.length > 1) redirect(renewed.map(addressOf), copied);

  const address = addressOf(entry);
  const exports = (await import(/* @vite-ignore */ /* webpackIgnore: true */ address).catch(
    (failure: unknown) => {
      broken.add(address);
      throw failure;
    },
  )) as object;

  // What the copies import later may import them in turn, as each of Mermaid's diagrams does.
  const later = renewed.flatMap((file) => graph.get(file)!.mentions);
  redirect(
    later.filter((file) => !graph.has(file) && !outcomeOf(file)),
    copied,
  );
  return exports;
}

/**
 * Imports again what `failure` names, or throws it if it names nothing. A bundler may put a module inside
 * a larger file, as one of its exports. `exportName` is an export of the module, by which it is found.
 */
export async function retryImport<Module>(failure: unknown, exportName: string): Promise<Module> {
  const entry = /dynamically imported module: (https?:\S+)$/.exec(String(failure))?.[1];
  if (!entry || !('document' in globalThis)) throw failure;
  const exports = await importCopy(entry);
  const module = [exports, ...(Object.values(exports) as unknown[])].find(
    (each) => typeof each === 'object' && each !== null && Object.hasOwn(each, exportName),
  );
  if (!module) throw failure;
  return module as Module;
}
