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
  /** Called when the user approves, in place of answering through the provider. */
  onApprove?: (callId: string) => void;
  /** Called when the user declines, in place of answering through the provider. */
  onDecline?: (callId: string) => void;
  /** Called with the answer to the tool's form, in place of answering through the provider. */
  onSubmit?: (callId: string, output: unknown) => void;
  /** Controls whether the input and output are unfolded. */
  open?: boolean;
  /** Starts with the input and output unfolded, unless `open` is given. */
  defaultOpen?: boolean;
  /** Called when it asks to open or close. */
  onOpenChange?: (open: boolean) => void;
}
