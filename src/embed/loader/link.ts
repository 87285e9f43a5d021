/** A compiled file's name, and the hash of its content. */
export type FileRef = readonly [name: string, hash: string];

/** Resolves to what a compiled file exports. */
export type FetchFile = (...file: FileRef) => Promise<unknown>;

type Exports = Record<string, unknown>;
type Factory = (
  exports: Exports,
  require: (name: string) => Exports,
  load: (...files: FileRef[]) => unknown,
) => void;

/**
 * The compiled files import nothing themselves: each exports a function. That way every one of them
 * is fetched through `fetchFile`, which can check it, and a failed one can be fetched anew.
 */
export function link(entry: string, factories: Record<string, Factory>, fetchFile: FetchFile): Exports {
  const linked: Record<string, Exports> = {};

  function require(name: string): Exports {
    if (!linked[name]) factories[name]?.((linked[name] = {}), require, load);
    return linked[name] as Exports;
  }

  const load = (...files: FileRef[]) =>
    Promise.all(
      files.map(async ([name, hash]) => (factories[name] ??= (await fetchFile(name, hash)) as Factory)),
    );

  return require(entry);
}
