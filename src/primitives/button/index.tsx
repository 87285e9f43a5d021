'use client';
import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { AsChild } from '../../internal/elements/as-child';
import { buttonStyles } from '../../internal/elements/button-styles';
import { useFocusHandoff } from '../../internal/focus/focus';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useSlots, type SlotProps } from '../../react/styling/use-slots';

export interface ButtonProps extends ComponentPropsWithoutRef<'button'>, SlotProps {
  /** How much it stands out. */
  variant?: 'primary' | 'neutral' | 'quiet';
  /** Draws the child element, such as a link, in place of the button. */
  asChild?: boolean;
}

/** A button in the chat's own look, for the forms and components that you put in it. */
export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button(
  { variant = 'neutral', asChild, classNames, ...props },
  forwardedRef,
) {
  const ref = useMergedRef(useFocusHandoff<HTMLButtonElement>(), forwardedRef);
  const { root } = useSlots(classNames);
  const Element = asChild ? AsChild : 'button';
  return (
    <Element
      ref={ref}
      type={asChild ? undefined : 'button'}
      data-variant={variant}
      {...root('button', `${buttonStyles({ tone: variant })} cf:no-underline cf:disabled:opacity-50`, props)}
    />
  );
});
