import stylesheet from 'confab-ui/styles.css?inline';
import { useEffect, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { ChatHost } from '../runtime';
import { isolateKeys } from './isolate-keys';

function AfterEffects({ onDone, children }: { onDone: () => void; children: ReactNode }) {
  useEffect(onDone, [onDone]);
  return children;
}

/**
 * Returns a function that draws the chat, and resolves once its effects have run. They attach the
 * storage, so a call that came sooner could reach the wrong `storageKey`.
 */
export function createView({ container, addStyles, signal }: ChatHost) {
  const root = createRoot(container);
  let finish = () => {};
  signal.addEventListener('abort', () => {
    root.unmount();
    finish();
  });
  addStyles(stylesheet);
  isolateKeys(container, signal);

  return (preset: ReactNode) =>
    new Promise<void>((resolve) => {
      finish = resolve;
      flushSync(() => root.render(<AfterEffects onDone={resolve}>{preset}</AfterEffects>));
    });
}
