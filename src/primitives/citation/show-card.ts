import { focusedElement, windowOf } from '../../internal/focus/ancestors';
import { isComposing } from '../../internal/focus/focus';
import { placeCard } from './place-card';

/** Closes the card that is open, since only one may be. */
let closeShown: (() => void) | undefined;

/** Calls `onMove` whenever the mark may have moved, and `onLost` once it has left the view. */
function watchMark(card: Element, mark: Element, onMove: () => void, onLost: () => void) {
  const { ResizeObserver, IntersectionObserver } = windowOf(mark) as Partial<typeof globalThis>;
  const sizes = ResizeObserver && new ResizeObserver(onMove);
  for (const each of [card, mark.closest('[data-confab="messages"]')]) if (each) sizes?.observe(each);
  // A mark that has just got the focus may still be scrolling into view.
  let wasSeen = false;
  const view =
    IntersectionObserver &&
    new IntersectionObserver((entries) => {
      if (entries.at(-1)!.isIntersecting) wasSeen = true;
      else if (wasSeen) onLost();
    });
  view?.observe(mark);
  return () => [sizes, view].forEach((observer) => observer?.disconnect());
}

/** Shows a card in the top layer, where nothing clips it, until what it returns is called. */
export function showCard(card: HTMLElement, root: HTMLElement, close: () => void): () => void {
  const mark = root.querySelector<HTMLElement>('[data-confab="citation"]') ?? root;
  const owner = windowOf(root);
  const place = () => placeCard(card, mark);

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
  place();
  const stopWatching = watchMark(card, mark, place, close);
  const listeners = new owner.AbortController();
  const options = { capture: true, signal: listeners.signal };
  // Scrolling does not leave a shadow root, and the embed's keys start at its own.
  for (const target of [owner, root.getRootNode()]) {
    target.addEventListener('keydown', onKeyDown as EventListener, options);
    target.addEventListener('pointerdown', onPointerDown, options);
    target.addEventListener('scroll', place, options);
  }
  owner.addEventListener('resize', place, options);
  return () => {
    if (closeShown === close) closeShown = undefined;
    listeners.abort();
    stopWatching();
  };
}
