const lastInPage = new Map<string, Promise<unknown>>();

function inPageOrder<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  const result = (lastInPage.get(name) ?? Promise.resolve()).then(work);
  const done = Promise.allSettled([result]);
  lastInPage.set(name, done);
  void done.then(() => lastInPage.get(name) === done && lastInPage.delete(name));
  return result;
}

/** Runs `work` after all that was asked for under `name`: in any tab, or in this page where there are no Web Locks. */
export async function withLock<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  const locks = 'document' in globalThis ? (globalThis.navigator as Navigator | undefined)?.locks : undefined;
  let hasStarted = false;
  try {
    if (locks) return await locks.request(name, () => ((hasStarted = true), work()));
  } catch (thrown) {
    // A frame that may not use storage is refused locks too.
    if (hasStarted) throw thrown;
  }
  return inPageOrder(name, work);
}
