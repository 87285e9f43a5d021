export const CONTROLS = 'a[href], button, input, select, textarea, [tabindex="0"]';

export const nameOf = (element) =>
  `${element.closest('[data-confab]:not([data-confab=""])')?.dataset.confab} <${element.localName}> ${element.ariaLabel ?? element.textContent.slice(0, 30)}`;

/** Drawn, and not just there for a screen reader. */
export const isDrawn = (element) =>
  element.checkVisibility({ visibilityProperty: true }) && !element.closest('[class*="sr-only"]');

/** Whether the focused control, or the box that it is the text of, has a ring that can be seen. */
export function showsFocus(control) {
  const ringed = control.matches('textarea')
    ? control.closest('[data-confab=composer], [data-confab=editor], [data-confab=queueEditor]')
    : control;
  const { outlineStyle, outlineWidth } = getComputedStyle(ringed);
  return (
    outlineStyle === 'solid' &&
    parseFloat(outlineWidth) >= 2 &&
    control.checkVisibility({ opacityProperty: true })
  );
}
