import type { Message } from '../message';

interface ActionOptions {
  /** Shown as `queued` while the action waits. */
  message?: Message;
  /** It also waits while a gate is shut. */
  needsGates?: boolean;
}

interface WaitingAction extends ActionOptions {
  run: () => void;
  cancel: () => void;
}

/** Holds the actions that come too early, and runs them in order once `mayRun` allows it. */
export function createActionQueue(mayRun: (action: ActionOptions) => boolean, onChange: () => void) {
  let actions: readonly WaitingAction[] = [];
  let messages: readonly Message[] = [];

  function setActions(next: readonly WaitingAction[]) {
    actions = next;
    messages = next.flatMap(({ message }) => (message ? [{ ...message, status: 'queued' as const }] : []));
  }

  return {
    messages: () => messages,
    isEmpty: () => actions.length === 0,

    /** Runs `action` at once if it can. Resolves to its result, or to nothing if it is cancelled. */
    add<Result>(action: () => Result | Promise<Result>, options: ActionOptions = {}) {
      if (mayRun(options) && !actions.some(mayRun)) return Promise.resolve(action());
      return new Promise<Result | undefined>((resolve) => {
        const run = () => resolve((async () => action())());
        setActions([...actions, { ...options, run, cancel: () => resolve(undefined) }]);
        onChange();
      });
    },

    /** An action may change what `mayRun` says, so it is asked again after each. */
    runWaiting() {
      for (let next = actions.find(mayRun); next; next = actions.find(mayRun)) {
        setActions(actions.filter((action) => action !== next));
        next.run();
      }
    },

    cancelAll() {
      const cancelled = actions;
      setActions([]);
      cancelled.forEach(({ cancel }) => cancel());
    },
  };
}
