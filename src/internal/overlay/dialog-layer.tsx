'use client';
import * as Dialog from '@radix-ui/react-dialog';
import { forwardRef, useEffect, useImperativeHandle, type RefObject } from 'react';
import { isStrayEscape } from './layer-keys';

export interface DialogLayerProps {
  panel: RefObject<HTMLDivElement | null>;
  open: boolean;
  onClose: () => void;
}

/** Hands Radix an element that is already there, in place of one for it to mount and unmount. */
const Attach = forwardRef<HTMLDivElement, Pick<DialogLayerProps, 'panel'>>(function Attach({ panel }, ref) {
  useImperativeHandle(ref, () => panel.current as HTMLDivElement, [panel]);
  return null;
});

const prevent = (event: Event) => event.preventDefault();

/**
 * Puts the panel among Radix's dialog layers while it is open, so that it nests properly with the
 * host's. The panel's element outlives this, which is how closing loses nothing.
 */
export function DialogLayer({ panel, open, onClose }: DialogLayerProps) {
  function onEscapeKeyDown(event: KeyboardEvent) {
    if (isStrayEscape(event, panel.current)) {
      event.preventDefault();
      return onClose();
    }
    // Radix goes on to cancel every Esc on the page. This absorbs that one call.
    if (!event.defaultPrevented) event.preventDefault = () => Reflect.deleteProperty(event, 'preventDefault');
  }

  // Radix puts an invisible tab stop at each end of the page, for a focus trap that we do not use.
  useEffect(() => {
    if (!open) return;
    const guards = document.querySelectorAll<HTMLElement>('[data-radix-focus-guard]');
    guards.forEach((guard) => (guard.tabIndex = -1));
    return () => guards.forEach((guard) => (guard.tabIndex = 0));
  }, [open]);

  return (
    <Dialog.Root open={open} modal={false}>
      {open && (
        <Dialog.Content
          asChild
          onEscapeKeyDown={onEscapeKeyDown}
          onInteractOutside={prevent}
          onOpenAutoFocus={prevent}
          onCloseAutoFocus={prevent}
        >
          <Attach panel={panel} />
        </Dialog.Content>
      )}
    </Dialog.Root>
  );
}
