import type { FrameSize } from './types';

/** Room for shadows, the badge and the focus ring. */
const MARGIN = { fab: 20, panel: 56 };

// The frame is only as large as the widget, so the widget must take its size from the page.
export const FRAME_CSS = `
[data-confab=panel]:not([data-modal]) {
  max-width: calc(var(--_confab-page-width) - var(--_confab-x) - 16px);
  max-height: calc(var(--_confab-page-height) - var(--_confab-y) - 16px);
}
[data-confab=panel][data-modal][data-state=closed] { width: var(--_confab-page-width); height: var(--_confab-page-height) }`;

/** How far an element is from its corner of the frame. */
function insetOf(element: HTMLElement) {
  const style = getComputedStyle(element);
  const [y = '', x = ''] = element.dataset.position?.split('-') ?? [];
  return { x: parseFloat(style.getPropertyValue(x)), y: parseFloat(style.getPropertyValue(y)) };
}

/** From the corner of the frame to the far sides of `element`. The button is always the nearest to that corner. */
function sizeFor(element: HTMLElement, fab: HTMLElement, margin: number): FrameSize {
  const [far, near] = [insetOf(element), insetOf(fab)];
  return {
    width: Math.ceil(far.x + element.offsetWidth + margin),
    height: Math.ceil(far.y + element.offsetHeight + margin),
    gap: { x: Math.max(0, near.x - margin), y: Math.max(0, near.y - margin) },
  };
}

/** Reports the room that the widget needs, as it changes. Returns a function that measures again. */
export function watchFrameSize(container: HTMLElement, report: (frameSize: FrameSize) => void) {
  const find = (slot: string) => container.querySelector<HTMLElement>(`[data-confab=${slot}]`);
  async function measure() {
    const [fab, panel] = [find('fab'), find('panel')];
    // A closing panel is left to fade.
    if (panel?.dataset.state === 'closed')
      await Promise.allSettled(panel.getAnimations().map(({ finished }) => finished));
    if (panel?.dataset.state === 'open')
      report(panel.hasAttribute('data-modal') ? 'sheet' : sizeFor(panel, fab ?? panel, MARGIN.panel));
    else if (fab) report(sizeFor(fab, fab, MARGIN.fab));
  }
  const observer = new MutationObserver((changes) => {
    if (changes.some(({ target }) => (target as Element).matches('[data-position], [data-confab=root]')))
      void measure();
  });
  observer.observe(container, {
    subtree: true,
    attributeFilter: ['data-state', 'data-modal', 'data-position', 'style'],
  });
  return measure;
}
