'use client';
import { forwardRef } from 'react';
import { ChoiceButtons, type ChoiceButtonsProps } from '../choice-buttons';
import { useMessageRoot } from './context';

export interface MessageChoicesProps extends Omit<ChoiceButtonsProps, 'options'> {
  /** Shows them under an earlier message too. */
  always?: boolean;
}

/** The message's `ChoiceButtons`, a `div`, shown while the message is complete and is the last one. */
export const MessageChoices = forwardRef<HTMLDivElement, MessageChoicesProps>(function MessageChoices(
  { always, ...props },
  ref,
) {
  const { message, isLast } = useMessageRoot('<MessageChoices>');
  const { choices, status = 'complete' } = message;
  if (!choices || !(isLast || always) || status !== 'complete') return null;
  return <ChoiceButtons ref={ref} options={choices} {...props} />;
});
