'use client';
import { forwardRef, type MouseEvent } from 'react';
import type { Slot } from '../../react/styling/slots';
import { useFocusHandoff } from '../focus/focus';
import { composeHandlers } from '../hooks/parts';
import { useMergedRef } from '../hooks/use-merged-ref';
import { PartElement, type PartProps } from './part-element';

interface PressButtonProps extends PartProps<'button'> {
  slotName?: Slot;
  look: string;
  layout?: string;
  /** Runs after the caller's `onClick`, unless that cancelled it. */
  onPress: (event: MouseEvent) => void;
  /** Ignores the second click of a double click, which may have been meant for what was here before. */
  singleClick?: boolean;
}

/** The element of a part that is a button. It hands the focus on if it disappears while it has it. */
export const PressButton = forwardRef<HTMLButtonElement, PressButtonProps>(function PressButton(
  { onPress, singleClick, onClick, ...props },
  forwardedRef,
) {
  const ref = useMergedRef(useFocusHandoff<HTMLButtonElement>(), forwardedRef);
  return (
    <PartElement
      as="button"
      ref={ref}
      type="button"
      {...props}
      onClick={composeHandlers(onClick, (event) => {
        if (!singleClick || event.detail < 2) onPress(event);
      })}
    />
  );
});
