'use client';
import { useState } from 'react';
import { focusedElement } from '../../internal/focus/ancestors';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';

/** Lifts `panel` over the page where it stands, since a frame that is moved in the document reloads. */
export function useFullScreen(panel: HTMLElement | null, exitButton: HTMLElement | null) {
  /** The height of the panel's place in the conversation, while it is full screen. */
  const [placeHeight, setPlaceHeight] = useState<number>();
  const isFullScreen = placeHeight !== undefined && panel !== null && exitButton !== null;

  useLayoutEffect(() => {
    if (!isFullScreen) return undefined;
    // Or the conversation would close up behind it, and be scrolled elsewhere afterwards.
    const place = panel.parentElement?.style;
    const { minHeight = '' } = place ?? {};
    place?.setProperty('min-height', `${placeHeight}px`);
    // The top layer escapes any ancestor that clips, or that captures `position: fixed`.
    if (typeof panel.showPopover === 'function') {
      panel.popover = 'manual';
      panel.showPopover();
    }
    if (!panel.contains(focusedElement(panel))) exitButton.focus({ preventScroll: true });
    return () => {
      panel.removeAttribute('popover');
      place?.setProperty('min-height', minHeight);
    };
  }, [isFullScreen, panel, exitButton, placeHeight]);

  function setFullScreen(isWanted: boolean) {
    const height = panel?.parentElement?.offsetHeight;
    setPlaceHeight((held) => (isWanted && exitButton ? (held ?? height) : undefined));
  }

  return [isFullScreen, setFullScreen] as const;
}
