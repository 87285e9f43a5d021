'use client';
import { forwardRef } from 'react';
import { isSettled } from '../../core/history';
import { partsOf, textOf } from '../../core/to-message';
import { useCopy } from '../../internal/elements/copy-button';
import type { PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { ActionButton } from './action-button';
import { useMessageRoot } from './context';

export type MessageCopyProps = PartProps<'button'>;

/** A `button` that copies the message's text. It appears once the message has ended. */
export const MessageCopy = forwardRef<HTMLButtonElement, MessageCopyProps>(function MessageCopy(props, ref) {
  const { message } = useMessageRoot('<MessageCopy>');
  const { name, Icon, state, copy, alert } = useCopy(useLabels()('copy'));
  const text = message.label ?? message.content ?? textOf(partsOf(message));
  if (!text || !isSettled(message)) return null;
  return (
    <>
      <ActionButton
        ref={ref}
        slotName="copyButton"
        label={name}
        Icon={Icon}
        data-state={state}
        onPress={() => copy(text)}
        {...props}
      />
      {alert}
    </>
  );
});
