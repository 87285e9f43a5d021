import type { ComponentPropsWithoutRef } from 'react';
import type { ToolPart } from '../../core/message';
import type { Tool } from '../../core/tools/types';
import type { SlotProps } from '../../react/styling/use-slots';

export interface ToolCardProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'children' | 'onSubmit'>, SlotProps {
  /** A message's tool part. */
  call: Omit<ToolPart, 'type'>;
  /** Gives the card its title, summary and form. Under a provider it is found by name. */
  tool?: Tool;
  /** Each of these three is called in place of answering through the provider. */
  onApprove?: (callId: string) => void;
  /** Called when the user declines. */
  onDecline?: (callId: string) => void;
  /** Called with the answer to the tool's form. */
  onSubmit?: (callId: string, output: unknown) => void;
  /** Whether the input and output are unfolded. Give it to control that. */
  open?: boolean;
  /** Starts with them unfolded, when nothing controls it. */
  defaultOpen?: boolean;
  /** Called when it asks to open or close. */
  onOpenChange?: (open: boolean) => void;
}
