import { windowOf } from '../focus/ancestors';

/** Calls `listener` for each key before the element that has the focus gets it. It may be called twice for one key. */
export function captureKeys(near: Node, listener: (event: KeyboardEvent) => void, signal: AbortSignal): void {
  // The embed's keys start at its shadow root, and do not reach the window.
  for (const target of [windowOf(near), near.getRootNode()])
    target.addEventListener('keydown', listener as EventListener, { capture: true, signal });
}
