/** The window that `node` is in. A portal can put a chat in another than this script's. */
export const windowOf = (node: Node) => node.ownerDocument?.defaultView ?? window;

// `instanceof` is false for a node of another window.
export const isElement = (target?: EventTarget | null): target is Element =>
  (target as Node | undefined)?.nodeType === Node.ELEMENT_NODE;
export const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;

/** The parent as drawn, across shadow roots. */
export const parentOf = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;

/** The first match under the closest ancestor that has one. */
export function findNearest<Found extends HTMLElement>(element: Element, selector: string): Found | null {
  const parent = parentOf(element);
  return parent && (parent.querySelector<Found>(selector) ?? findNearest<Found>(parent, selector));
}

export const nearestFab = (element: Element) => findNearest(element, '[data-confab="fab"]');

const CAPTURING = ['transform', 'translate', 'rotate', 'scale', 'perspective', 'filter', 'backdrop-filter'];

/** Whether an ancestor makes `position: fixed` relative to itself instead of the window. */
export function isCaptured(element: Element): boolean {
  const parent = parentOf(element);
  if (!parent) return false;
  const style = getComputedStyle(parent);
  return (
    CAPTURING.some((name) => (style.getPropertyValue(name) || 'none') !== 'none') ||
    /paint|layout|strict|content/.test(style.contain) ||
    /transform|translate|rotate|scale|perspective|filter/.test(style.willChange) ||
    /size/.test(style.containerType) ||
    style.contentVisibility === 'auto' ||
    isCaptured(parent)
  );
}

/** The focused element in the document of `near`, even inside a shadow root. */
export function focusedElement(near: Node | null): Element | null {
  let focused = near?.ownerDocument?.activeElement ?? null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}
