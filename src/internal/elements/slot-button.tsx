'use client';
import type { Slot } from '../../react/styling/slots';
import { part, useSlots } from '../../react/styling/use-slots';
import { iconButtonStyles } from './button-styles';
import type { IconComponent } from '../../react/styling/icon-names';

interface SlotButtonProps {
  name: Slot;
  label: string;
  Icon: IconComponent;
  onClick: () => void;
}

/** An icon button that a primitive adds to its own header. */
export function SlotButton({ name, label, Icon, onClick }: SlotButtonProps) {
  const { slot } = useSlots();
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      onClick={onClick}
      {...slot(name, iconButtonStyles())}
    >
      <Icon aria-hidden {...part('cf:size-4')} />
    </button>
  );
}
