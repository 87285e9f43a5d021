import { useEffect } from 'react';
import type { DialogLayerProps } from '../../../internal/overlay/dialog-layer';
import { isStrayEscape } from '../../../internal/overlay/layer-keys';
import { useLatest } from '../../../internal/hooks/use-latest';

/** A private copy of Radix could not share layers with the page's, so all that is left of the job is Esc. */
export function DialogLayer({ panel, open, onClose }: DialogLayerProps) {
  const close = useLatest(onClose);
  useEffect(() => {
    if (!open) return;
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Escape' || event.defaultPrevented || !isStrayEscape(event, panel.current)) return;
      event.preventDefault();
      close.current();
    }
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [panel, open, close]);
  return null;
}
