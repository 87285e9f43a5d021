const TYPES = ['keydown', 'keyup', 'keypress'];

/** A copy of `event` that stays inside its shadow root. */
function privateCopy(event: KeyboardEvent): Event {
  // Not a KeyboardEvent, which in Firefox leaves a shadow root whatever it is told.
  const copy = new Event(event.type, { bubbles: true, cancelable: true });
  for (const name in event) {
    const value: unknown = Reflect.get(event, name);
    if (!(name in copy)) Reflect.set(copy, name, typeof value === 'function' ? value.bind(event) : value);
  }
  return copy;
}

/**
 * Keeps keys that are pressed in `container` from the page's shortcuts. Tab, and an Esc that the chat
 * has no use for, go on, because a dialog of the page's around an inline chat needs them. So does all that
 * is pressed on the Fab, where the focus rests after closing.
 */
export function isolateKeys(container: HTMLElement, signal: AbortSignal): void {
  const isOnFab = (event: Event) => (event.composedPath()[0] as Element).matches('[data-confab=fab]');
  const isForPage = (event: KeyboardEvent) =>
    isOnFab(event) || ((event.key === 'Tab' || event.key === 'Escape') && !event.defaultPrevented);

  // Stopping it on its way up would be too late for a listener that captures. So it is stopped at the
  // window, where that leaves the typing alone, and the chat gets a copy.
  function intercept(event: KeyboardEvent) {
    const path = event.composedPath();
    if (!path.includes(container) || event.key === 'Tab' || isOnFab(event)) return;
    if (!path[0]?.dispatchEvent(privateCopy(event))) event.preventDefault();
    if (!isForPage(event)) event.stopImmediatePropagation();
  }
  const stop = (event: KeyboardEvent) => isForPage(event) || event.stopPropagation();

  for (const type of TYPES as 'keydown'[]) {
    if (container.parentNode instanceof ShadowRoot)
      window.addEventListener(type, intercept, { capture: true, signal });
    container.addEventListener(type, stop, { signal });
  }
}
