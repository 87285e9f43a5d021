'use client';
import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { SearchIcon } from '../../internal/elements/icons';
import { part, type SlotProps } from '../../react/styling/use-slots';
import { ThreadListItems } from './items';
import { ThreadListNew } from './new';
import { ThreadListRoot } from './root';
import { ThreadListSearch } from './search';
import { ThreadListUndo } from './undo';
import type { ThreadListSource } from './use-thread-list';

export interface ThreadListProps
  extends Omit<ComponentPropsWithoutRef<'nav'>, 'children'>, ThreadListSource, SlotProps {
  /** `false` leaves out New conversation, for a list under a header that has its own. */
  newButton?: boolean;
}

/** Past conversations, grouped by date, to search, open, rename, export and delete. */
export const ThreadList = forwardRef<HTMLElement, ThreadListProps>(function ThreadList(
  { newButton = true, ...props },
  ref,
) {
  return (
    <ThreadListRoot ref={ref} {...props}>
      <div {...part('cf:flex cf:min-h-14 cf:shrink-0 cf:items-center cf:gap-1.5 cf:px-3')}>
        <div {...part('cf:group/search cf:relative cf:min-w-0 cf:flex-1')}>
          <SearchIcon
            aria-hidden
            {...part(
              'cf:pointer-events-none cf:absolute cf:inset-y-0 cf:inset-s-2.5 cf:my-auto cf:size-3.5 cf:text-text-muted',
            )}
          />
          <ThreadListSearch />
        </div>
        {newButton && <ThreadListNew />}
      </div>
      <ThreadListItems />
      <ThreadListUndo />
    </ThreadListRoot>
  );
});
