'use client';
import type { RefObject } from 'react';
import { windowOf } from '../../internal/focus/ancestors';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';

/** Pixels between the menu and the composer, or the edge of the window. */
const GAP = 8;
/** With less room than this above the composer, the menu goes to the side that has more. */
const ROOM_WANTED = 240;

function place(menu: HTMLElement, anchor: Element) {
  const { visualViewport: visible, innerHeight } = windowOf(menu);
  const { top, bottom, left, width } = anchor.getBoundingClientRect();
  // An on-screen keyboard covers part of the window.
  const visibleTop = visible?.offsetTop ?? 0;
  const above = top - visibleTop;
  const below = visibleTop + (visible?.height ?? innerHeight) - bottom;
  const isAbove = above >= Math.min(ROOM_WANTED, below);
  const side = isAbove ? 'top' : 'bottom';
  if (menu.dataset.side !== side) menu.dataset.side = side;
  menu.style.setProperty('--_confab-room', `${(isAbove ? above : below) - 2 * GAP}px`);
  menu.style.setProperty('--_confab-anchor-width', `${width}px`);
  const isRtl = getComputedStyle(menu).direction === 'rtl';
  menu.style.left = `${isRtl ? left + width - menu.offsetWidth : left}px`;
  menu.style.top = `${isAbove ? top - GAP - menu.offsetHeight : bottom + GAP}px`;
}

/** Shows the menu beside its composer. It is in the top layer, where nothing clips it and it still inherits the theme. */
export function usePopover(ref: RefObject<HTMLElement | null>, input: Element | null, isOpen: boolean): void {
  useLayoutEffect(() => {
    const menu = ref.current;
    if (!isOpen || !menu?.isConnected || !input) return;
    const owner = windowOf(menu);
    const anchor = input.closest('[data-confab="composer"]') ?? input;
    if (menu.showPopover) {
      menu.popover = 'manual';
      menu.showPopover();
    }
    let frame = 0;
    // No event tells that the composer has moved, as it does while a panel opens.
    (function follow() {
      place(menu, anchor);
      frame = owner.requestAnimationFrame(follow);
    })();
    return () => {
      owner.cancelAnimationFrame(frame);
      menu.removeAttribute('popover');
    };
  }, [ref, input, isOpen]);
}
