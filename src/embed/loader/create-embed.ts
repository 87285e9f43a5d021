import { VERSION } from '../built.generated';
import type { EmbedHandle } from '../handle';
import { watchPage, withPageDefaults } from '../options/page-defaults';
import { parseOptions } from '../options/parse-options';
import type { EmbedOptions } from '../options/types';
import { ACTIONS, type Action } from '../runtime';
import { createCallQueue } from './call-queue';
import { createContainer } from './container';
import { createEvents } from './events';
import { loadChat } from './load-chat';

type OptionName = keyof EmbedOptions;

/** A change to one of these restarts the chat. */
const RESTART_OPTIONS: OptionName[] = ['mode', 'frameUrl', 'shadow'];

const differ = (a: EmbedOptions, b: EmbedOptions, names = Object.keys({ ...a, ...b }) as OptionName[]) =>
  names.some((name) => a[name] !== b[name]);

/** Draws a chat in `element`. `readOptions` is asked again whenever the page around it changes. */
export function createEmbed(
  element: HTMLElement,
  readOptions: () => EmbedOptions,
  onDestroy: () => void,
): EmbedHandle {
  const logged = new Set<string>();
  const events = createEvents(logOnce);
  const queue = createCallQueue();
  let overrides: EmbedOptions = {};
  let lastGiven: EmbedOptions | undefined;
  let current:
    { chat: ReturnType<typeof loadChat>; options: EmbedOptions; controller: AbortController } | undefined;
  let isDestroyed = false;

  function logOnce(message: string) {
    if (!logged.has(message)) console.error(`[confab] ${message}`);
    logged.add(message);
  }

  function restart(options: EmbedOptions) {
    current?.controller.abort();
    const controller = new AbortController();
    const host = { ...createContainer(element, options, controller.signal), emit: events.emit, log: logOnce };
    current = { chat: loadChat(host, queue, options), options, controller };
  }

  function refresh() {
    if (isDestroyed || !element.isConnected) return;
    const given = withPageDefaults({ ...readOptions(), ...overrides }, element);
    if (lastGiven && !differ(given, lastGiven)) return;
    lastGiven = given;
    const options = parseOptions(given, logOnce);
    if (!current || differ(options, current.options, RESTART_OPTIONS)) restart(options);
    else current.chat.setOptions(options);
  }

  function setOptions(options: EmbedOptions) {
    overrides = { ...overrides, ...options };
    // The same object may hold new values.
    lastGiven = undefined;
    refresh();
  }

  function call(name: Action, argument: unknown) {
    // An attribute that has just changed, such as the user, comes before this call.
    refresh();
    if (isDestroyed) return Promise.resolve();
    return current ? current.chat.call(name, argument) : queue.add(name, argument);
  }

  function destroy() {
    if (isDestroyed) return;
    isDestroyed = true;
    events.clear();
    observer.disconnect();
    current?.controller.abort();
    queue.cancel();
    onDestroy();
  }

  const observer = watchPage(element, refresh, destroy);
  refresh();

  const actions = ACTIONS.map((name) => [name, (argument?: unknown) => call(name, argument)]);
  return {
    ...(Object.fromEntries(actions) as Pick<EmbedHandle, Action>),
    version: VERSION,
    isReady: events.isReady,
    on: events.on,
    off: events.off,
    setOptions,
    setSuggestions: (suggestions) => setOptions({ suggestions }),
    destroy,
  };
}
