'use client';
import { forwardRef } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { useFocusHandoff } from '../../internal/focus/focus';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useItem } from './context';
import { Editor } from './editor';
import { MessageQueueItemEdit } from './item-edit';
import { MessageQueueItemRemove } from './item-remove';
import { MessageQueueItemText } from './item-text';

export type MessageQueueItemProps = PartProps<'li'>;

/** One message's row. While the message is being edited, a field takes the place of its content. */
export const MessageQueueItem = forwardRef<HTMLLIElement, MessageQueueItemProps>(function MessageQueueItem(
  { children, ...props },
  forwardedRef,
) {
  const { editDraft } = useItem('<MessageQueueItem>').state.item;
  const ref = useMergedRef(useFocusHandoff<HTMLLIElement>(), forwardedRef);
  const row = (
    <>
      <MessageQueueItemText />
      <MessageQueueItemEdit />
      <MessageQueueItemRemove />
    </>
  );
  return (
    <PartElement
      as="li"
      ref={ref}
      slotName="queueItem"
      look="cf:flex cf:min-h-8 cf:items-center cf:gap-0.5 cf:pe-1 cf:data-editing:p-0.5"
      data-editing={editDraft === undefined ? undefined : ''}
      {...props}
    >
      {wrapContent(props.asChild, children, (content) =>
        editDraft === undefined ? (content ?? row) : <Editor text={editDraft} />,
      )}
    </PartElement>
  );
});
