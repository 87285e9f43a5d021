'use client';
import type { LucideIcon } from 'lucide-react';
import type { Slot } from '../../react/styling/slots';
import { part, useSlots } from '../../react/styling/use-slots';
import { iconButtonStyles } from './button-styles';

interface SlotButtonProps {
  name: Slot;
  label: string;
  Icon: LucideIcon;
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
