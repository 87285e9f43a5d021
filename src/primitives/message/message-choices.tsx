'use client';
import { forwardRef } from 'react';
import { ChoiceButtons, type ChoiceButtonsProps } from '../choice-buttons';
import { useMessageRoot } from './context';

export type MessageChoicesProps = Omit<ChoiceButtonsProps, 'options'>;

/** The message's `ChoiceButtons`, a `div`, while it is complete and the last. */
export const MessageChoices = forwardRef<HTMLDivElement, MessageChoicesProps>(
  function MessageChoices(props, ref) {
    const { message, isLast } = useMessageRoot('<MessageChoices>');
    const { choices, status = 'complete' } = message;
    if (!choices || !isLast || status !== 'complete') return null;
    return <ChoiceButtons ref={ref} options={choices} {...props} />;
  },
);
