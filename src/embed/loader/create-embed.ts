import { VERSION } from '../built.generated';
import type { EmbedError, EmbedHandle } from '../handle';
import type { EmbedOptions } from '../options/types';
import { loadChat } from './load-chat';
import { ACTIONS, type Emit, type Runtime } from '../runtime';
import { createContainer } from './container';
import { watchPage, withPageDefaults } from '../options/page-defaults';

type Listener = (detail?: never) => void;

/** Draws a chat in `host`. `readOptions` is asked again whenever the page around it changes. */
export function createEmbed(
  host: HTMLElement,
  readOptions: () => EmbedOptions,
  onDestroy: () => void,
): EmbedHandle {
  const queue: ((runtime?: Runtime) => void)[] = [];
  let listeners: Record<string, Set<Listener> | undefined> = {};
  let overrides: EmbedOptions = {};
  let shape: string, seen: string;
  let lifetime: AbortController | undefined;
  let tell: ReturnType<typeof loadChat> | undefined;
  let runtime: Runtime | undefined;
  let isReady = false;
  let isWanted = false;
  let isDestroyed = false;

  // Each by itself, so that a listener that throws, or calls back in, disturbs nothing.
  const tellOne = (name: string, listener: Listener, detail?: unknown) =>
    queueMicrotask(() => listeners[name]?.has(listener) && listener(detail as never));

  const emit: Emit = (name, detail) => {
    if (name === 'error' && !listeners[name]?.size)
      console.error(`[confab] ${(detail as EmbedError).message}`);
    listeners[name]?.forEach((listener) => tellOne(name, listener, detail));
  };

  function onReady(started?: Runtime) {
    runtime = started;
    if (started) for (const call of queue.splice(0)) call(started);
    if (isReady || isDestroyed) return;
    isReady = true;
    emit('ready');
  }

  function refresh(isForced?: boolean) {
    if (isDestroyed || !host.isConnected) return;
    const options = withPageDefaults({ ...readOptions(), ...overrides }, host);
    const [oldShape, oldSeen] = [shape, seen];
    shape = `${[options.mode, options.frameUrl, options.shadow]}`;
    seen = `${Object.values(options)}`;
    if (shape === oldShape) return (isForced || seen !== oldSeen) && tell?.(options);
    lifetime?.abort();
    lifetime = new AbortController();
    runtime = undefined;
    tell = loadChat(
      { ...createContainer(host, options, lifetime.signal), emit, listeners },
      options,
      onReady,
      handle.open,
    );
    if (isWanted) tell();
  }

  const handle = {
    version: VERSION,
    isReady: () => isReady && !isDestroyed,
    setSuggestions: (suggestions) => handle.setOptions({ suggestions }),
    setOptions(options) {
      overrides = { ...overrides, ...options };
      refresh(true);
    },
    on(name, listener: Listener) {
      (listeners[name] ??= new Set()).add(listener);
      if (name === 'ready' && isReady) tellOne(name, listener);
      return () => handle.off(name, listener as () => void);
    },
    off: (name, listener: Listener) => void listeners[name]?.delete(listener),
    destroy() {
      if (isDestroyed) return;
      isDestroyed = true;
      listeners = {};
      runtime = undefined;
      observer.disconnect();
      lifetime?.abort();
      for (const call of queue.splice(0)) call();
      onDestroy();
    },
  } as EmbedHandle;

  for (const name of ACTIONS) {
    handle[name] = (argument?: unknown) =>
      new Promise<never>((resolve) => {
        const call = (to?: Runtime) => resolve(to?.[name](argument as never) as never);
        if (runtime || isDestroyed) return call(runtime);
        queue.push(call);
        // The others can wait for the visitor.
        if ((isWanted ||= !/close|stop|setContext/.test(name))) tell?.();
      });
  }

  const observer = watchPage(host, refresh, handle.destroy);
  refresh();
  return handle;
}
