'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, useRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { groupGoesOn } from '../../react/provider/message-context';
import { useSettings } from '../../react/provider/settings';
import { useMessageRoot } from './context';
import { MessageCopy } from './message-copy';
import { MessageTime } from './message-time';
import { useDismissOnEscape } from './use-dismiss-on-escape';

const styles = cva('cf:flex cf:items-center cf:gap-0.5 cf:text-xs cf:text-text-muted cf:select-none', {
  variants: {
    show: {
      always: 'cf:min-h-6 cf:touch:min-h-8',
      // With a mouse it shows on hover; a finger has no hover, so there it always shows.
      // So it does when it holds something to read: a count of versions, or a chosen thumb.
      hover:
        'cf:min-h-6 cf:transition-opacity cf:hoverable:not-focus-within:not-has-data-standing:group-[:not(:hover)]/message:opacity-0 cf:touch:min-h-8',
      floating:
        'cf:pointer-events-none cf:absolute cf:z-1 cf:rounded-control cf:border cf:border-border cf:bg-surface-raised cf:opacity-0 cf:shadow-raised cf:empty:hidden cf:not-data-dismissed:group-[:hover]/message:pointer-events-auto cf:not-data-dismissed:group-[:hover]/message:opacity-100 cf:focus-within:opacity-100',
    },
    place: {
      start: 'cf:inset-s-2 cf:-top-4',
      end: 'cf:inset-e-2 cf:-top-4',
      besideName: 'cf:inset-e-2 cf:top-0',
      /** Lines the icons up with text that has no bubble. */
      flush: 'cf:-ms-1.25',
    },
    isUser: { true: 'cf:flex-row-reverse' },
  },
});

export type MessageFooterProps = PartProps<'div'>;

/** A `div` for a message's controls, which shows as `showActions` says. By default it holds Copy and the time. */
export const MessageFooter = forwardRef<HTMLDivElement, MessageFooterProps>(
  function MessageFooter(props, forwardedRef) {
    const { message, isLast, group, density, replyStyle, editing } = useMessageRoot('<MessageFooter>');
    const { showActions } = useSettings();
    const element = useRef<HTMLDivElement>(null);
    const ref = useMergedRef(element, forwardedRef);
    const { role } = message;
    const stays = showActions === 'always' || (showActions === 'last' && isLast && role === 'assistant');
    const hasNoRoom = density === 'tight' || groupGoesOn(group);
    const show = stays ? 'always' : hasNoRoom ? 'floating' : 'hover';
    const isDismissed = useDismissOnEscape(element, show === 'floating' && !props.asChild);
    if (role === 'system') return null;
    const isUser = role === 'user';
    // In a group it keeps clear of the user's message above, or it would seem to belong to that.
    const floatsAt = isUser && group ? 'start' : group === 'first' ? 'besideName' : 'end';
    const standsAt = !isUser && replyStyle === 'document' ? 'flush' : undefined;
    return (
      <PartElement
        ref={ref}
        as="div"
        slotName="messageFooter"
        look={styles({ show, isUser, place: show === 'floating' ? floatsAt : standsAt })}
        hidden={editing !== undefined}
        data-confab-chrome=""
        data-show={show}
        data-dismissed={isDismissed ? '' : undefined}
        {...props}
      >
        {withDefaultContent(
          props,
          <>
            <MessageCopy />
            <MessageTime />
          </>,
        )}
      </PartElement>
    );
  },
);
