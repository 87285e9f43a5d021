'use client';
import { cx } from 'class-variance-authority';
import { forwardRef, type MouseEvent } from 'react';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import type { IconComponent } from '../../react/styling/icon-names';
import type { Slot } from '../../react/styling/slots';
import { part } from '../../react/styling/use-slots';

interface ActionButtonProps extends PartProps<'button'> {
  slotName?: Slot;
  label: string;
  Icon: IconComponent;
  iconClass?: string;
  /** Added to its look. */
  extraLook?: string;
  /** What it does, unless the caller's `onClick` cancels that. */
  onPress: (event: MouseEvent) => void;
}

/** A small icon button under a message. */
export const ActionButton = forwardRef<HTMLButtonElement, ActionButtonProps>(function ActionButton(
  { label, Icon, iconClass = '', extraLook, children, ...props },
  ref,
) {
  return (
    <PressButton
      ref={ref}
      look={cx(
        iconButtonStyles({ size: 'sm' }),
        children != null && 'cf:min-w-fit cf:gap-1 cf:px-1.5',
        extraLook,
      )}
      // Children that have text name the button. If they have none, the title does.
      aria-label={children == null ? label : undefined}
      title={label}
      {...props}
    >
      {children ?? <Icon aria-hidden {...part(`cf:size-3.5 ${iconClass}`)} />}
    </PressButton>
  );
});
