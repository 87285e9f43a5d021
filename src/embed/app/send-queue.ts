/** Runs each action once the one before it has ended, and at once if there is none. */
export function createSendQueue() {
  let last: Promise<void> | undefined;
  let generation = 0;

  return {
    add(action: () => Promise<void> | void): Promise<void> | void {
      const addedIn = generation;
      const result = last ? last.then(() => (addedIn === generation ? action() : undefined)) : action();
      if (!result) return;
      const release = () => {
        if (last === ended) last = undefined;
      };
      const ended: Promise<void> = result.then(release, release);
      last = ended;
      return result;
    },
    /** Drops the actions that are waiting. */
    clear() {
      generation += 1;
      last = undefined;
    },
  };
}
