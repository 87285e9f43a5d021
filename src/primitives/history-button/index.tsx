'use client';
import { forwardRef } from 'react';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { ChatIcon, HistoryIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useFocusHandoff } from '../../internal/focus/focus';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { useHasUnreadThread } from '../../react/provider/threads-context';
import { part } from '../../react/styling/use-slots';

export interface HistoryButtonProps extends PartProps<'button'> {
  /** The list of threads is showing, so the button leads back to the conversation. */
  open?: boolean;
}

/** A header button for swapping the conversation and the list of threads. It has a dot while a thread is unread. */
export const HistoryButton = forwardRef<HTMLButtonElement, HistoryButtonProps>(function HistoryButton(
  { open, children, ...props },
  forwardedRef,
) {
  const hasUnread = useHasUnreadThread() && !open;
  const label = useLabels()(open ? 'historyBack' : hasUnread ? 'historyUnread' : 'history');
  const Icon = open ? ChatIcon : HistoryIcon;
  return (
    <PartElement
      ref={useMergedRef(useFocusHandoff<HTMLButtonElement>(), forwardedRef)}
      as="button"
      type="button"
      slotName="iconButton"
      look={`cf:relative ${iconButtonStyles()}`}
      aria-label={children ? undefined : label}
      title={label}
      data-state={open ? 'open' : 'closed'}
      data-unread={hasUnread ? '' : undefined}
      {...props}
    >
      {children ?? (
        <>
          <Icon aria-hidden {...part('cf:size-4')} />
          {hasUnread && (
            <span
              {...part(
                'cf:absolute cf:inset-e-1 cf:top-1 cf:size-2 cf:rounded-full cf:border-4 cf:border-primary-text',
              )}
            />
          )}
        </>
      )}
    </PartElement>
  );
});
