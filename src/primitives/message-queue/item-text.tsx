'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { AttachIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useItem } from './context';
import { fileNamesOf } from './describe-item';

export type MessageQueueItemTextProps = PartProps<'div'>;

/** The row's message on one line, with the names of its files under it. */
export const MessageQueueItemText = forwardRef<HTMLDivElement, MessageQueueItemTextProps>(
  function MessageQueueItemText(props, ref) {
    const { item } = useItem('<MessageQueueItemText>').state;
    const files = fileNamesOf(item, useLabels()).join(', ');
    const text = (item.label ?? item.content).trim();
    return (
      <PartElement
        as="div"
        ref={ref}
        slotName="queueItemText"
        look="cf:flex cf:min-w-0 cf:flex-1 cf:flex-col cf:items-start cf:px-2.5 cf:py-1 cf:text-text"
        {...props}
      >
        {withDefaultContent(
          props,
          <>
            {text && (
              <bdi title={text} {...part('cf:max-w-full cf:truncate')}>
                {text}
              </bdi>
            )}
            {files && (
              <span {...part('cf:flex cf:max-w-full cf:items-center cf:gap-1 cf:text-xs cf:text-text-muted')}>
                <AttachIcon aria-hidden {...part('cf:size-3 cf:shrink-0')} />
                <bdi title={files} {...part('cf:truncate')}>
                  {files}
                </bdi>
              </span>
            )}
          </>,
        )}
      </PartElement>
    );
  },
);
