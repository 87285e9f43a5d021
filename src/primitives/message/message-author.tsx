'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { continuesGroup } from '../../react/provider/message-context';
import { useMessageRoot } from './context';

const LOOK =
  'cf:max-w-full cf:truncate cf:px-1.5 cf:group-data-[reply-style=document]/message:px-0 cf:pb-1 cf:text-xs cf:font-medium cf:text-text-muted';

export type MessageAuthorProps = PartProps<'span'>;

/** The author's name, in a `span`. If the author has no name, or the message is not the first of its group, only a screen reader gets it. */
export const MessageAuthor = forwardRef<HTMLSpanElement, MessageAuthorProps>(
  function MessageAuthor(props, ref) {
    const { message, author, group } = useMessageRoot('<MessageAuthor>');
    const t = useLabels();
    const isSeen = Boolean(props.children || author?.name) && !continuesGroup(group);
    return (
      <PartElement
        ref={ref}
        as="span"
        slotName="author"
        {...(isSeen ? { look: LOOK } : { layout: 'cf:sr-only cf:select-none' })}
        data-confab-chrome=""
        {...props}
      >
        {withDefaultContent(props, author?.name || t(message.role))}
      </PartElement>
    );
  },
);
