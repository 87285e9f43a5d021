'use client';
import { cx } from 'class-variance-authority';
import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { AsChild } from '../../internal/elements/as-child';
import { useFocusHandoff } from '../../internal/focus/focus';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useSlots, type SlotProps } from '../../react/styling/use-slots';

export interface IconButtonProps extends ComponentPropsWithoutRef<'button'>, SlotProps {
  /** Its accessible name and tooltip. */
  label: string;
  /** Draws the child element, such as a link, in place of the button. */
  asChild?: boolean;
}

/** A quiet button that holds one icon, for a header or a composer. */
export const IconButton = forwardRef<HTMLButtonElement, IconButtonProps>(function IconButton(
  { label, asChild, classNames, ...props },
  forwardedRef,
) {
  const { root } = useSlots(classNames);
  const ref = useMergedRef(useFocusHandoff<HTMLButtonElement>(), forwardedRef);
  const Element = asChild ? AsChild : 'button';
  return (
    <Element
      ref={ref}
      type={asChild ? undefined : 'button'}
      aria-label={label}
      title={label}
      {...root('iconButton', cx(iconButtonStyles(), 'cf:[&>svg]:size-4 cf:[&>svg]:stroke-icon'), props)}
    />
  );
});
