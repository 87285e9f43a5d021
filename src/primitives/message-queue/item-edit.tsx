'use client';
import { forwardRef } from 'react';
import { ButtonPart } from '../../internal/elements/button-part';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { EditIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useItem } from './context';
import { excerptOf } from './describe-item';

export type MessageQueueItemEditProps = PartProps<'button'>;

/** The button that turns the row into a field. The message is not sent until the edit ends. */
export const MessageQueueItemEdit = forwardRef<HTMLButtonElement, MessageQueueItemEditProps>(
  function MessageQueueItemEdit(props, forwardedRef) {
    const { state, editButton } = useItem('<MessageQueueItemEdit>');
    const ref = useMergedRef<HTMLButtonElement>(editButton, forwardedRef);
    const t = useLabels();
    if (!state.startEditing) return null;
    return (
      <ButtonPart
        ref={ref}
        slotName="queueEditButton"
        label={t('queueEdit', { text: excerptOf(state.text) })}
        icon={<EditIcon aria-hidden {...part('cf:size-3.5')} />}
        look={iconButtonStyles({ size: 'sm' })}
        {...props}
        onClick={composeHandlers(props.onClick, state.startEditing)}
      />
    );
  },
);
