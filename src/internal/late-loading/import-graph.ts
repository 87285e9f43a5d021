export interface BuiltFile {
  /** The addresses of the files that it imports statically. */
  imports: string[];
  /** Those of all the files that it names, which include what it may import later. */
  mentions: string[];
}

const STATIC_IMPORT = /\b(?:from|import)\s*["'](\.\.?\/[^"']+\.m?js)["']/g;
const FILE_NAME = /["'`/]([\w.-]+\.m?js)(?=["'`])/g;

async function readFile(address: string): Promise<BuiltFile> {
  const text = await fetch(address)
    .then((response) => (response.ok ? response.text() : ''))
    // The import that follows meets the same failure, and reports it.
    .catch(() => '');
  const find = (pattern: RegExp) =>
    [...text.matchAll(pattern)].map(([, path]) => new URL(path!, address).href);
  return { imports: find(STATIC_IMPORT), mentions: find(FILE_NAME) };
}

/** A bundler's file and all that it imports, by address. Browsers have no API for this, so it reads their text. */
export async function readImportGraph(entry: string): Promise<Map<string, BuiltFile>> {
  const graph = new Map<string, BuiltFile>();
  const seen = new Set<string>();
  async function add(address: string): Promise<void> {
    if (seen.has(address)) return;
    seen.add(address);
    const file = await readFile(address);
    graph.set(address, file);
    await Promise.all(file.imports.map(add));
  }
  await add(entry);
  return graph;
}
