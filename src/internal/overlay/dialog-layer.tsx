'use client';
import { useEffect, type RefObject } from 'react';
import { isComposing } from '../focus/focus';
import { useLatest } from '../hooks/use-latest';
import { isStrayEscape } from './layer-keys';
import { RadixLayer } from './radix-layer';

export interface DialogLayerProps {
  panel: RefObject<HTMLDivElement | null>;
  open: boolean;
  onClose: () => void;
}

/** In the order that they opened. Esc on the page closes the last. */
const openPanels = new Set<DialogLayerProps['panel']>();

/**
 * While the panel is open, closes it on an Esc that the page has no use for, and nests it with the
 * host's Radix dialogs. The panel's element stays mounted when it closes, so that nothing is lost.
 */
export function DialogLayer({ panel, open, onClose }: DialogLayerProps) {
  const close = useLatest(onClose);

  useEffect(() => {
    if (!open) return;
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
      if ([...openPanels].at(-1) !== panel || !isStrayEscape(event, panel.current)) return;
      event.preventDefault();
      close.current();
    }
    openPanels.add(panel);
    document.addEventListener('keydown', onKeyDown);
    return () => {
      openPanels.delete(panel);
      document.removeEventListener('keydown', onKeyDown);
    };
  }, [panel, open, close]);

  return open ? <RadixLayer panel={panel} /> : null;
}
