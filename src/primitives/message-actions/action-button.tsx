'use client';
import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { part } from '../../react/styling/use-slots';
import type { IconComponent } from '../../react/styling/icon-names';

interface ActionButtonProps extends ComponentPropsWithoutRef<'button'> {
  label: string;
  Icon: IconComponent;
  iconClass?: string;
}

export const ActionButton = forwardRef<HTMLButtonElement, ActionButtonProps>(function ActionButton(
  { label, Icon, iconClass = '', ...props },
  ref,
) {
  return (
    <button
      ref={ref}
      type="button"
      aria-label={label}
      title={label}
      {...part(iconButtonStyles({ size: 'sm' }))}
      {...props}
    >
      <Icon aria-hidden {...part(`cf:size-3.5 ${iconClass}`)} />
    </button>
  );
});
