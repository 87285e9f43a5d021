'use client';
import { useEffect, useState, type RefObject } from 'react';
import { focusedElement } from '../../internal/focus/ancestors';
import { focusContainer, isComposing } from '../../internal/focus/focus';
import { captureKeys } from '../../internal/overlay/capture-keys';

/** Lets Esc put away a footer that floats over its message, until the pointer leaves (WCAG 1.4.13). */
export function useDismissOnEscape(footer: RefObject<HTMLElement | null>, isFloating: boolean): boolean {
  const [isDismissed, setDismissed] = useState(false);

  useEffect(() => {
    const element = footer.current;
    const message = element?.closest<HTMLElement>('[data-confab="message"]');
    if (!isFloating || !element || !message) return undefined;
    const listeners = new AbortController();
    const { signal } = listeners;

    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event) || !element.offsetWidth)
        return;
      const hasFocus = element.contains(focusedElement(element));
      const isHovered = message.matches(':hover');
      if (!hasFocus && (!isHovered || isDismissed)) return;
      // Cancelled, so that the panel stays open.
      event.preventDefault();
      if (hasFocus) focusContainer(message);
      setDismissed(isHovered);
    };
    // The focus is seldom where the pointer is.
    captureKeys(element, onKeyDown, signal);
    message.addEventListener('pointerleave', () => setDismissed(false), { signal });
    return () => listeners.abort();
  }, [footer, isFloating, isDismissed]);

  return isFloating && isDismissed;
}
