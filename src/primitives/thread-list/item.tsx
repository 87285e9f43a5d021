'use client';
import { forwardRef } from 'react';
import { wrapContent } from '../../internal/elements/wrap-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { part } from '../../react/styling/use-slots';
import { useItem } from './context';
import { ThreadListItemMenu } from './item-menu';
import { ThreadListItemMenuButton } from './item-menu-button';
import { ThreadListItemOpen } from './item-open';
import { RenameField } from './rename-field';

export type ThreadListItemProps = PartProps<'li'>;

/** One thread's row. While the thread is being renamed, a field takes the place of its content. */
export const ThreadListItem = forwardRef<HTMLLIElement, ThreadListItemProps>(function ThreadListItem(
  { children, ...props },
  ref,
) {
  const { state, isRenaming, endRenaming } = useItem('<ThreadListItem>');
  const { thread, title, isCurrent } = state;
  const row = (
    <>
      <div
        {...part(
          `cf:group/thread cf:flex cf:items-center cf:rounded-control cf:pe-1.5 cf:transition-colors cf:hover:bg-surface-hover ${isCurrent ? 'cf:edged-inside cf:bg-surface-hover cf:font-medium' : ''}`,
        )}
      >
        <ThreadListItemOpen />
        <ThreadListItemMenuButton />
      </div>
      <ThreadListItemMenu />
    </>
  );
  return (
    <PartElement
      as="li"
      ref={ref}
      slotName="thread"
      data-current={isCurrent ? '' : undefined}
      data-unread={thread.unread ? '' : undefined}
      {...props}
    >
      {wrapContent(props.asChild, children, (content) =>
        isRenaming ? <RenameField title={title} onDone={endRenaming} /> : (content ?? row),
      )}
    </PartElement>
  );
});
