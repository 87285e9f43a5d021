'use client';
import type { RefObject } from 'react';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import type { SelectedText } from './use-selected-text';

/** Leaves room for a touch screen's selection handles. */
const GAP = 8;

const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(value, max));

/** Puts the button under the selection, where a phone's own menu is not, or over it at the foot of the list. */
function place(button: HTMLElement, line: DOMRect | undefined) {
  const parent = button.offsetParent?.getBoundingClientRect();
  if (!line || !parent) return;
  const { offsetWidth: width, offsetHeight: height } = button;
  const view = button.closest('[data-confab="viewport"]')?.getBoundingClientRect();
  const fitsBelow = line.bottom + GAP + height <= (view?.bottom ?? Infinity);
  const top = fitsBelow ? line.bottom + GAP : line.top - GAP - height;
  const left = line.left + (line.width - width) / 2;
  button.style.top = `${top - parent.top}px`;
  button.style.left = `${clamp(left - parent.left, 0, parent.width - width)}px`;
}

export function usePlacement(ref: RefObject<HTMLElement | null>, selected: SelectedText | undefined): void {
  useLayoutEffect(() => {
    const button = ref.current;
    if (!button?.offsetParent || !selected) return undefined;
    const update = () => place(button, selected.lastLine());
    update();
    const observer = new ResizeObserver(update);
    observer.observe(button.offsetParent);
    return () => observer.disconnect();
  }, [ref, selected]);
}
