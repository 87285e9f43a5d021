import { ChatError, describeThrown } from '../../core/errors';
import { retryImport, watchScripts } from './retry-import';

/** A late file did not arrive. */
export class LoadError extends ChatError {
  /** What is missing, as the message names it. */
  readonly subject: string;

  constructor(subject: string, cause: unknown) {
    super(
      `Could not load ${subject} (${describeThrown(cause)}). Check the network, and that the server still has the files of this build.`,
      { cause },
    );
    this.subject = subject;
  }
}

export interface LazyModule<Module> {
  loaded?: Module;
  /** Rejects with a `LoadError`. The next call tries again. */
  load: () => Promise<Module>;
  /** Calls `onLoaded` when the module arrives, whoever asked for it. */
  subscribe: (onLoaded: () => void) => () => void;
}

/** Keeps what `load` resolves to. After a failure, it is called again. */
export function lazyValue<Module>(load: () => Promise<Module>): LazyModule<Module> {
  const listeners = new Set<() => void>();
  let pending: Promise<Module> | undefined;

  function succeed(loaded: Module) {
    lazy.loaded = loaded;
    for (const listener of [...listeners]) listener();
    return loaded;
  }

  function fail(failure: unknown): never {
    pending = undefined;
    throw failure;
  }

  const lazy: LazyModule<Module> = {
    load: () => (pending ??= load().then(succeed, fail)),
    subscribe(onLoaded) {
      listeners.add(onLoaded);
      return () => void listeners.delete(onLoaded);
    },
  };
  return lazy;
}

/** One flag for all modules, since they share files: one that failed for another fails for this one too. */
let hasAnyFailed = false;

/**
 * Code that is fetched once, when first wanted. `subject` names it in an error: "Could not load …".
 * `exportName` is any one of its exports.
 */
export function lazyModule<Module>(
  subject: string,
  exportName: keyof NoInfer<Module> & string,
  importModule: () => Promise<Module>,
): LazyModule<Module> {
  return lazyValue(async () => {
    watchScripts();
    const isRetry = hasAnyFailed;
    try {
      const module = importModule();
      return await (isRetry
        ? module.catch((failure: unknown) => retryImport<Module>(failure, exportName))
        : module);
    } catch (failure) {
      hasAnyFailed = true;
      throw new LoadError(subject, failure);
    }
  });
}
