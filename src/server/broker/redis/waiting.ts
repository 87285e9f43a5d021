export const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

/** Settles as `work` does, or rejects once `ms` have passed. */
export function within<Result>(ms: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Redis did not answer in ${ms} ms.`)), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Lets a loop wait for a key to change. A change that comes between two waits ends the next one at once. */
export function createWatchers() {
  const byKey = new Map<string, Set<() => void>>();
  const wakeKey = (key: string) => byKey.get(key)?.forEach((wake) => wake());

  function watch(key: string) {
    let hasChanged = false;
    let endWait = () => {};
    function wake() {
      hasChanged = true;
      endWait();
    }
    const wakers = byKey.get(key) ?? new Set();
    byKey.set(key, wakers.add(wake));

    return {
      wake,
      /** Resolves to whether the key changed within `ms`. */
      async wait(ms: number) {
        if (!hasChanged) {
          let timer: ReturnType<typeof setTimeout> | undefined;
          await new Promise<void>((resolve) => (timer = setTimeout((endWait = resolve), ms)));
          clearTimeout(timer);
        }
        const result = hasChanged;
        hasChanged = false;
        return result;
      },
      close() {
        if (wakers.delete(wake) && !wakers.size) byKey.delete(key);
      },
    };
  }

  return { watch, wakeKey, wakeAll: () => byKey.forEach((_, key) => wakeKey(key)) };
}
