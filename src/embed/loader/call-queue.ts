import type { EmbedOptions } from '../options/types';
import type { Action, Runtime } from '../runtime';

export type CallName = Action | 'type';

interface Call {
  name: CallName;
  argument: unknown;
  /** The options when it was made. Without them, it takes the next valid ones. */
  options?: EmbedOptions;
  resolve: (result?: unknown) => void;
}

const SENDS_OR_ERASES: CallName[] = ['send', 'updateContact', 'reset'];
export const CAN_WAIT_FOR_VISITOR: CallName[] = ['close', 'stop', 'setContext', 'addNote'];

const userOf = ({ identity }: EmbedOptions) => typeof identity === 'object' && JSON.stringify(identity?.user);

/** Whether options that were set after a call could change where it goes, or whom it is for. */
function needsOwnOptions({ name, options }: Call, latest: EmbedOptions): boolean {
  if (!options) return false;
  const user = userOf(options);
  return SENDS_OR_ERASES.includes(name) || Boolean(user && user !== userOf(latest));
}

/** Holds calls while there is no chat, and replays them in order, with the changes of options between them. */
export function createCallQueue() {
  const calls: Call[] = [];

  /** The options for the call at `index`: the first that it or a later call needs, or else the latest. */
  const optionsAt = (index: number, latest: EmbedOptions) =>
    calls.slice(index).find((call) => needsOwnOptions(call, latest))?.options ?? latest;

  return {
    add: (name: CallName, argument: unknown, options?: EmbedOptions) =>
      new Promise((resolve) => calls.push({ name, argument, options, resolve })),
    needsChat: () => calls.some(({ name }) => !CAN_WAIT_FOR_VISITOR.includes(name)),
    /** Gives `options` to the calls that have none. */
    fillOptions(options: EmbedOptions) {
      for (const call of calls) call.options ??= options;
    },
    /** The chat refused the options, so the calls wait for corrected ones. */
    dropOptions() {
      for (const call of calls) call.options = undefined;
    },
    firstOptions: (latest: EmbedOptions) => optionsAt(0, latest),
    /** Calls `update` with the options that each call needs, and at the end with the latest. */
    replay(runtime: Runtime, latest: EmbedOptions, update: (options: EmbedOptions) => void) {
      calls.forEach(({ name, argument, resolve }, index) => {
        update(optionsAt(index, latest));
        resolve(runtime[name](argument as never));
      });
      calls.length = 0;
      update(latest);
    },
    cancel() {
      for (const { resolve } of calls.splice(0)) resolve();
    },
  };
}

export type CallQueue = ReturnType<typeof createCallQueue>;
