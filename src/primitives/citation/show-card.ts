import { focusedElement, windowOf } from '../../internal/focus/ancestors';
import { isComposing } from '../../internal/focus/focus';
import { captureKeys } from '../../internal/overlay/capture-keys';
import { placeCard } from './place-card';

/** Closes the card that is open, since only one may be. */
let closeShown: (() => void) | undefined;

/** Keeps a card beside its mark. No event reports every move of a mark, so each frame looks. */
function follow(card: HTMLElement, mark: Element) {
  const owner = windowOf(mark);
  let frame: number;
  let placedFor = '';
  (function check() {
    const { x, y } = mark.getBoundingClientRect();
    const layout = [x, y, card.offsetWidth, card.scrollHeight, owner.innerWidth, owner.innerHeight].join();
    if (layout !== placedFor) placeCard(card, mark);
    placedFor = layout;
    frame = owner.requestAnimationFrame(check);
  })();
  return () => owner.cancelAnimationFrame(frame);
}

function onLeavingView(mark: Element, listener: () => void) {
  const { IntersectionObserver } = windowOf(mark) as Partial<typeof globalThis>;
  if (!IntersectionObserver) return undefined;
  // A mark that has just got the focus may still be scrolling into view.
  let wasSeen = false;
  const observer = new IntersectionObserver((entries) => {
    if (entries.at(-1)!.isIntersecting) wasSeen = true;
    else if (wasSeen) listener();
  });
  observer.observe(mark);
  return () => observer.disconnect();
}

/** Shows a card in the top layer, where nothing clips it, until what it returns is called. */
export function showCard(card: HTMLElement, root: HTMLElement, close: () => void): () => void {
  const mark = root.querySelector<HTMLElement>('[data-confab="citation"]') ?? root;
  const owner = windowOf(root);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || isComposing(event)) return;
    // Cancelled, so that the panel stays open.
    event.preventDefault();
    if (card.contains(focusedElement(card))) mark.focus();
    close();
  }

  function onPointerDown(event: Event) {
    // The window does not see inside a closed shadow root, whose own listener decides.
    const { host, mode } = root.getRootNode() as Partial<ShadowRoot>;
    if (mode === 'closed' && event.target === host) return;
    if (!event.composedPath().includes(root)) close();
  }

  closeShown?.();
  closeShown = close;
  // Test DOMs have no popovers.
  card.showPopover?.();
  const stopFollowing = follow(card, mark);
  const stopWatching = onLeavingView(mark, close);
  const listeners = new owner.AbortController();
  const options = { capture: true, signal: listeners.signal };
  // The focus is seldom where the pointer is.
  captureKeys(root, onKeyDown, listeners.signal);
  for (const target of [owner, root.getRootNode()])
    target.addEventListener('pointerdown', onPointerDown, options);
  return () => {
    if (closeShown === close) closeShown = undefined;
    listeners.abort();
    stopFollowing();
    stopWatching?.();
  };
}
