'use client';
import { useLayoutEffect, useRef } from 'react';
import { useFocusHandoff } from '../../internal/focus/focus';
import { useLatest } from '../../internal/hooks/use-latest';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { captureKeys } from '../../internal/overlay/capture-keys';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import type { useWidth } from './use-width';
import { useOwnerWindow } from '../../internal/hooks/use-owner-window';

/** From the pointer, so that the second click of a double click still lands on the handle. */
const GAP = 16;
/** Keeps it inside the window. */
const MARGIN = 32;

export interface SliderPlace {
  x: number;
  y: number;
  /** The dock is at the left of the window. */
  growsRight: boolean;
}

interface WidthSliderProps {
  place: SliderPlace;
  size: ReturnType<typeof useWidth>;
  onClose: () => void;
}

/** Sets the width by a click on its track, for a pointer that cannot drag. It stays put as the edge moves. */
export function WidthSlider({ place: { x, y, growsRight }, size, onClose }: WidthSliderProps) {
  const t = useLabels();
  const ref = useRef<HTMLDivElement>(null);
  const owner = useOwnerWindow(ref);
  const close = useLatest(onClose);

  // It does not take the focus, so these are heard on the window, and before the dock acts on Esc.
  useLayoutEffect(() => {
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    const onElsewhere = (event: Event) => {
      // Safari does not focus a slider that is clicked, but the dock around it.
      const path = event.composedPath();
      const slider = ref.current;
      const isAround = event.type === 'focusin' && path[0] === slider?.parentElement;
      if (slider && !isAround && !path.includes(slider)) close.current();
    };
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      close.current();
    };
    owner.addEventListener('pointerdown', onElsewhere, options);
    owner.addEventListener('focusin', onElsewhere, options);
    if (ref.current) captureKeys(ref.current, onKeyDown, listeners.signal);
    owner.addEventListener('resize', () => close.current(), options);
    return () => listeners.abort();
  }, [close, owner]);

  return (
    <div
      ref={useMergedRef(ref, useFocusHandoff<HTMLDivElement>())}
      style={{
        top: Math.min(Math.max(y, MARGIN), owner.innerHeight - MARGIN),
        left: growsRight ? x - GAP : x + GAP,
        translate: growsRight ? '-100% -50%' : '0 -50%',
      }}
      {...part(
        'cf:fixed cf:z-panel cf:flex cf:rounded-full cf:border cf:border-border cf:bg-surface-raised cf:px-3 cf:py-1.5 cf:shadow-raised',
      )}
    >
      <input
        type="range"
        aria-label={t('resize')}
        // The thumb moves the way that the edge does.
        dir={growsRight ? 'ltr' : 'rtl'}
        min={size.min}
        max={size.max}
        value={size.now}
        onChange={({ target }) => size.set(Number(target.value))}
        {...part('cf:h-6 cf:w-48 cf:cursor-pointer cf:accent-primary')}
      />
    </div>
  );
}
