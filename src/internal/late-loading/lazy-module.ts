import { ChatError, describeThrown } from '../../core/errors';
import { retryImport, watchFailedScripts } from './retry-import';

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

/** Code that is fetched once, when first wanted. `subject` names it in an error: "Could not load …". */
export function lazyModule<Module>(subject: string, importModule: () => Promise<Module>): LazyModule<Module> {
  const listeners = new Set<() => void>();
  let pending: Promise<Module> | undefined;
  let hasFailed = false;

  async function attempt(): Promise<Module> {
    watchFailedScripts();
    try {
      return await importModule();
    } catch (failure) {
      // A `LoadError` comes from another lazy module that this one needs, which does its own retrying.
      if (!hasFailed || failure instanceof LoadError) throw failure;
      return retryImport<Module>(failure);
    }
  }

  function succeed(loaded: Module) {
    lazy.loaded = loaded;
    for (const listener of [...listeners]) listener();
    return loaded;
  }

  function fail(failure: unknown): never {
    hasFailed = true;
    pending = undefined;
    throw failure instanceof LoadError ? failure : new LoadError(subject, failure);
  }

  const lazy: LazyModule<Module> = {
    load: () => (pending ??= attempt().then(succeed, fail)),
    subscribe(onLoaded) {
      listeners.add(onLoaded);
      return () => void listeners.delete(onLoaded);
    },
  };
  return lazy;
}
