import type { ChatOptions, OptionsLayer } from './types';
import { guard } from '../dev';
import { checkModels, withModel } from '../turn/models';
import { withoutUndefined } from '../without-undefined';

const LIMITS = ['maxMessageLength', 'maxReplyLength', 'maxRounds'] as const;

type Callbacks = Required<
  Pick<ChatOptions, 'onMessage' | 'onError' | 'onOpenChange' | 'onConsent' | 'onIdentity' | 'onReset'>
>;

function check<T>(options: ChatOptions<T>): ChatOptions<T> {
  if (options.sendMessage !== undefined && typeof options.sendMessage !== 'function') {
    throw new TypeError(
      '`sendMessage` must be a function that returns an async iterable, such as an async generator.',
    );
  }
  if (
    options.initialThreadId !== undefined &&
    (typeof options.initialThreadId !== 'string' || !options.initialThreadId)
  ) {
    throw new TypeError('`initialThreadId` must be a string that is not empty.');
  }
  if (options.consent && (typeof options.consent.version !== 'string' || !options.consent.version)) {
    throw new TypeError('`consent` needs the `version` of your privacy policy, as a string.');
  }
  if (![undefined, 'assistant', 'person'].includes(options.recipient)) {
    throw new TypeError(
      `\`recipient\` must be "assistant" or "person", not ${JSON.stringify(options.recipient)}.`,
    );
  }
  checkModels(options);
  if (![undefined, 'wait', 'queue', 'interrupt'].includes(options.whileBusy)) {
    throw new TypeError(
      `\`whileBusy\` must be "wait", "queue" or "interrupt", not ${JSON.stringify(options.whileBusy)}.`,
    );
  }
  for (const name of LIMITS) {
    const value = options[name];
    if (value !== undefined && !(value >= 1))
      throw new RangeError(`\`${name}\` must be 1 or more, not ${value}.`);
  }
  for (const item of [...(options.tools ?? []), ...(options.components ?? [])]) {
    if (typeof item?.validate !== 'function') {
      throw new TypeError(
        'Make each of `tools` with defineTool(), and each of `components` with defineComponent().',
      );
    }
  }
  return options;
}

/** Of two with one name, the later wins. */
const byName = <T extends { name: string }>(earlier: readonly T[] = [], later: readonly T[] = []) => [
  ...new Map([...earlier, ...later].map((item) => [item.name, item])).values(),
];

function overlay<T>(under: ChatOptions<T>, over: ChatOptions<T>): ChatOptions<T> {
  return {
    ...under,
    ...withoutUndefined(over),
    tools: byName(under.tools, over.tools),
    components: byName(under.components, over.components),
    context: over.context ? { ...under.context, ...over.context } : under.context,
  };
}

/** The chat's own options, and those that mounted components lay over them. */
export function createOptions<T>(initial: ChatOptions<T>, onChange: () => void) {
  const base = { options: check(initial) };
  const leftBehind: typeof base = { options: {} };
  const layers = new Set([leftBehind, base]);
  const resolve = () =>
    withModel([...layers].reduce<ChatOptions<T>>((under, layer) => overlay(under, layer.options), {}));
  let resolved = resolve();

  function refresh() {
    resolved = resolve();
    onChange();
  }

  function dropLingeringUser() {
    leftBehind.options = { consent: leftBehind.options.consent };
    refresh();
  }

  return {
    get: () => resolved,
    set(options: ChatOptions<T>) {
      base.options = check({ ...base.options, ...options });
      refresh();
    },
    add(options: ChatOptions<T>): OptionsLayer<T> {
      const layer = { options: check(options) };
      layers.add(layer);
      refresh();
      return {
        update(next) {
          layer.options = check(next);
          refresh();
        },
        remove() {
          layers.delete(layer);
          // A widget that unmounts must not open the gate that it put up.
          const { consent = leftBehind.options.consent, identity = leftBehind.options.identity } =
            layer.options;
          leftBehind.options = { consent, identity };
          refresh();
          // The user lingers for a tick, because React StrictMode unmounts and mounts again.
          if (identity) queueMicrotask(dropLingeringUser);
        },
      };
    },
    /** Calls the callback of every layer that has one. */
    emit<Name extends keyof Callbacks>(name: Name, value: Parameters<Callbacks[Name]>[0]) {
      for (const { options } of [...layers]) {
        guard(name, () => (options[name] as ((value: unknown) => unknown) | undefined)?.(value));
      }
    },
  };
}
