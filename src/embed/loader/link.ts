/** A compiled file's name, and the hash of its content. */
export type FileRef = readonly [name: string, hash: string];

/** Resolves to what a compiled file exports. */
export type FetchFile = (...file: FileRef) => Promise<unknown>;

type Exports = Record<string, unknown>;

/** One of the bundler's CommonJS chunks. */
interface Chunk {
  /** For each module that the chunk imports late, the files that it needs. */
  lateFiles: Record<string, FileRef[] | undefined>;
  run: (
    exports: Exports,
    require: (path: string) => Exports,
    loadFilesFor: (module: string) => Promise<unknown>,
  ) => void;
}

/**
 * The compiled files import nothing themselves: each exports a chunk. That way every one of them is
 * fetched through `fetchFile`, which can check it, and a failed one can be fetched anew. The entry
 * may export `onFileError` to hear of failures.
 */
export function link(entry: string, chunks: Record<string, Chunk>, fetchFile: FetchFile): Exports {
  const modules = new Map<string, Exports>();
  const fetching = new Map<string, Promise<void>>();
  const pathOf = (name: string) => `./${name}.js`;

  function require(path: string): Exports {
    let exports = modules.get(path);
    if (!exports) {
      const { run, lateFiles } = chunks[path] as Chunk;
      exports = {};
      modules.set(path, exports);
      run(exports, require, (module) => Promise.all((lateFiles[module] ?? []).map(loadOnce)));
    }
    return exports;
  }

  async function load([name, hash]: FileRef) {
    try {
      chunks[pathOf(name)] = (await fetchFile(name, hash)) as Chunk;
    } catch (error) {
      fetching.delete(name);
      const { onFileError } = require(pathOf(entry)) as {
        onFileError?: (error: unknown, name: string) => void;
      };
      onFileError?.(error, name);
      throw error;
    }
  }

  function loadOnce(file: FileRef) {
    const [name] = file;
    if (!fetching.has(name)) fetching.set(name, load(file));
    return fetching.get(name);
  }

  return require(pathOf(entry));
}
