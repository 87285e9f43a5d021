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
  isLoading: boolean;
  /** Rejects with a `LoadError`. The next call tries again. */
  load: () => Promise<Module>;
  /** Calls `onChange` when a try starts or ends, whoever asked for it. */
  subscribe: (onChange: () => void) => () => void;
}

/** Keeps what `load` resolves to. After a failure, it is called again. */
export function lazyValue<Module>(load: () => Promise<Module>): LazyModule<Module> {
  const listeners = new Set<() => void>();
  let pending: Promise<Module> | undefined;

  function setLoading(isLoading: boolean) {
    lazy.isLoading = isLoading;
    for (const listener of [...listeners]) listener();
  }

  function succeed(loaded: Module) {
    lazy.loaded = loaded;
    setLoading(false);
    return loaded;
  }

  function fail(failure: unknown): never {
    pending = undefined;
    setLoading(false);
    throw failure;
  }

  const lazy: LazyModule<Module> = {
    isLoading: false,
    load() {
      if (pending) return pending;
      const started = (pending = load().then(succeed, fail));
      setLoading(true);
      return started;
    },
    subscribe(onChange) {
      listeners.add(onChange);
      return () => void listeners.delete(onChange);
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
