'use client';
import { forwardRef, type MouseEvent } from 'react';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import type { IconComponent } from '../../react/styling/icon-names';
import type { Slot } from '../../react/styling/slots';
import { part } from '../../react/styling/use-slots';

interface ActionButtonProps extends PartProps<'button'> {
  slotName?: Slot;
  label: string;
  Icon: IconComponent;
  iconClass?: string;
  /** What it does, unless the caller's `onClick` cancels that. */
  onAction: (event: MouseEvent<HTMLButtonElement>) => void;
}

/** A small icon button under a message. */
export const ActionButton = forwardRef<HTMLButtonElement, ActionButtonProps>(function ActionButton(
  { label, Icon, iconClass = '', onAction, onClick, children, ...props },
  ref,
) {
  return (
    <PartElement
      ref={ref}
      as="button"
      type="button"
      look={iconButtonStyles({ size: 'sm' })}
      // Children that have text name the button. If they have none, the title does.
      aria-label={children == null ? label : undefined}
      title={label}
      onClick={composeHandlers(onClick, onAction)}
      {...props}
    >
      {children ?? <Icon aria-hidden {...part(`cf:size-3.5 ${iconClass}`)} />}
    </PartElement>
  );
});
