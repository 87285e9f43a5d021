'use client';
import { forwardRef, useId, useState, type ReactNode } from 'react';
import type { ThreadSummary } from '../../threads/stores/types';
import { buttonStyles } from '../../internal/elements/button-styles';
import { wrapContent } from '../../internal/elements/wrap-content';
import { Rendered } from '../../internal/elements/part-boundary';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { useSettings } from '../../react/provider/settings';
import { part, useSlots } from '../../react/styling/use-slots';
import { useList } from './context';
import { groupByDate } from './groups';
import { ThreadListItem } from './item';
import { ItemProvider } from './item-provider';

/** Rows drawn at first, and added by each press of Show more. */
const PAGE = 50;

type Row = ReactNode | ((thread: ThreadSummary) => ReactNode);

export interface ThreadListItemsProps extends Omit<PartProps<'div'>, 'children'> {
  /** The row, drawn once for each thread: a `ThreadListItem`, or a function that returns one. */
  children?: Row;
}

function Groups({ row = <ThreadListItem /> }: { row: Row }) {
  const { list, focusList } = useList('<ThreadListItems>');
  const { slot } = useSlots();
  const t = useLabels();
  const { locale = 'en' } = useSettings();
  const [limit, setLimit] = useState(PAGE);
  const [unfolded, setUnfolded] = useState<string>();
  const headingId = useId();

  function showMore() {
    // The button may be about to go.
    focusList();
    setLimit(limit + PAGE);
    if (limit + PAGE > list.threads.length) void list.loadMore?.();
  }

  const notice = list.isLoading ? 'threadsLoading' : list.query ? 'threadsNoMatch' : 'threadsEmpty';
  return (
    <>
      <p role="status" {...part('cf:text-center cf:text-sm cf:text-text-muted cf:not-empty:py-8')}>
        {!list.threads.length && t(notice)}
      </p>
      {groupByDate(list.threads.slice(0, limit), t, locale).map(([heading, members], index) => (
        <div key={heading} {...slot('threadGroup', 'cf:pb-3')}>
          <div
            id={`${headingId}-${index}`}
            {...part('cf:px-2.5 cf:py-1 cf:text-xs cf:font-medium cf:text-text-muted')}
          >
            {heading}
          </div>
          <ul aria-labelledby={`${headingId}-${index}`} {...part('cf:list-none cf:space-y-0.5')}>
            {members.map((thread) => (
              <ItemProvider
                key={thread.id}
                thread={thread}
                isMenuOpen={thread.id === unfolded}
                setMenuOpen={(open) => setUnfolded(open ? thread.id : undefined)}
              >
                {typeof row === 'function' ? <Rendered render={() => row(thread)} /> : row}
              </ItemProvider>
            ))}
          </ul>
        </div>
      ))}
      {(list.threads.length > limit || list.loadMore) && (
        <button
          type="button"
          onClick={showMore}
          {...slot('moreButton', `${buttonStyles({ tone: 'quiet' })} cf:w-full`)}
        >
          {t('threadsMore')}
        </button>
      )}
    </>
  );
}

/** The threads, under headings by date and fifty at a time. It scrolls, and says when there are none. */
export const ThreadListItems = forwardRef<HTMLDivElement, ThreadListItemsProps>(function ThreadListItems(
  { children, ...props },
  forwardedRef,
) {
  const ref = useMergedRef(useList('<ThreadListItems>').scroller, forwardedRef);
  return (
    <PartElement
      as="div"
      ref={ref}
      layout="cf:min-h-0 cf:overflow-y-auto cf:overscroll-contain cf:outline-none"
      look="cf:flex-1 cf:px-3 cf:pb-3 cf:[scrollbar-width:thin]"
      {...props}
    >
      {typeof children === 'function' ? (
        <Groups row={children} />
      ) : (
        wrapContent(props.asChild, children, (row) => <Groups row={row} />)
      )}
    </PartElement>
  );
});
