'use client';
import { forwardRef } from 'react';
import { ButtonPart } from '../../internal/elements/button-part';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { CloseIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useItem } from './context';
import { excerptOf } from './describe-item';

export type MessageQueueItemRemoveProps = PartProps<'button'>;

/** The button that takes the row's message out of the queue. The focus goes to the next row, or to the composer. */
export const MessageQueueItemRemove = forwardRef<HTMLButtonElement, MessageQueueItemRemoveProps>(
  function MessageQueueItemRemove(props, ref) {
    const { text, remove } = useItem('<MessageQueueItemRemove>').state;
    const t = useLabels();
    if (!remove) return null;
    return (
      <ButtonPart
        ref={ref}
        slotName="queueRemoveButton"
        label={t('queueRemove', { text: excerptOf(text) })}
        icon={<CloseIcon aria-hidden {...part('cf:size-3.5')} />}
        look={iconButtonStyles({ size: 'sm' })}
        {...props}
        // A double click, or a key that is held down, must not take the next row's message too.
        onClick={composeHandlers(props.onClick, ({ detail }) => detail < 2 && remove())}
        onKeyDown={composeHandlers(props.onKeyDown, (event) => {
          if (event.repeat && event.key === 'Enter') event.preventDefault();
        })}
      />
    );
  },
);
