import type { EmbedError, EmbedEvents, EmbedHandle } from '../handle';
import type { Emit } from '../runtime';

type Listener = (detail: never) => void;

export function createEvents(log: (message: string) => void) {
  const listeners: Record<keyof EmbedEvents, Set<Listener>> = {
    ready: new Set(),
    open: new Set(),
    close: new Set(),
    message: new Set(),
    error: new Set(),
    identity: new Set(),
    consent: new Set(),
    feedback: new Set(),
  };
  let isReady = false;

  // Each in its own microtask, so that a listener that throws, or calls back in, disturbs nothing.
  function notify(name: keyof EmbedEvents, listener: Listener, detail?: unknown) {
    queueMicrotask(() => {
      if (listeners[name].has(listener)) listener(detail as never);
    });
  }

  const emit: Emit = (name, detail) => {
    if (name === 'ready') {
      if (isReady) return;
      isReady = true;
    }
    if (name === 'error' && !listeners.error.size)
      console.error(`[confab] ${(detail as EmbedError).message}`);
    listeners[name]?.forEach((listener) => notify(name, listener, detail));
  };

  const off: EmbedHandle['off'] = (name, listener) => void listeners[name]?.delete(listener);

  const on: EmbedHandle['on'] = (name, listener) => {
    if (name in listeners) listeners[name].add(listener);
    else log(`${name} is not an event. Use ${Object.keys(listeners).join(', ')}.`);
    if (name === 'ready' && isReady) notify(name, listener);
    return () => off(name, listener);
  };

  function clear() {
    isReady = false;
    for (const each of Object.values(listeners)) each.clear();
  }

  return { emit, on, off, clear, isReady: () => isReady };
}
