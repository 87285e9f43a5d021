'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { useItem } from './context';

export type ThreadListItemOpenProps = PartProps<'button'>;

/** The button that shows the row's thread. By default it holds the title, and a dot if the thread is unread. */
export const ThreadListItemOpen = forwardRef<HTMLButtonElement, ThreadListItemOpenProps>(
  function ThreadListItemOpen(props, ref) {
    const { state, openButton } = useItem('<ThreadListItemOpen>');
    const { thread, title, isCurrent, open } = state;
    const { slot } = useSlots(props.classNames);
    const t = useLabels();
    const unreadLabel = thread.unread ? t('threadUnread', { title }) : undefined;
    return (
      <PressButton
        ref={useMergedRef(openButton, ref)}
        slotName="threadButton"
        aria-current={isCurrent || undefined}
        {...(props.children ? { 'aria-description': unreadLabel } : { 'aria-label': unreadLabel, title })}
        look="cf:flex cf:min-h-9 cf:min-w-0 cf:flex-1 cf:items-center cf:rounded-control cf:px-2.5 cf:-outline-offset-2 cf:touch:min-h-11"
        onPress={open}
        {...props}
      >
        {withDefaultContent(
          props,
          <>
            <bdi {...part(`cf:truncate ${thread.unread ? 'cf:font-semibold' : ''}`)}>{title}</bdi>
            {/* A border and not a background, so that it still shows in forced colours. */}
            {thread.unread && (
              <span
                {...slot(
                  'threadUnread',
                  'cf:ms-2 cf:shrink-0 cf:size-2 cf:rounded-full cf:border-4 cf:border-primary-text',
                )}
              />
            )}
          </>,
        )}
      </PressButton>
    );
  },
);
