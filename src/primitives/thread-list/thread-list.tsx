'use client';
import {
  forwardRef,
  useEffect,
  useId,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type KeyboardEvent,
} from 'react';
import { focusContainer, isComposing } from '../../internal/focus/focus';
import { focusedElement } from '../../internal/focus/ancestors';
import { useSettings } from '../../react/provider/settings';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { buttonStyles, iconButtonStyles } from '../../internal/elements/button-styles';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { groupByDate } from './groups';
import { Row } from './row';
import { useThreadList, type ThreadListSource } from './use-thread-list';
import { NewThreadIcon, SearchIcon } from '../../internal/elements/icons';

/** Rows drawn at first, and added by each press of Show more. */
const PAGE = 50;

export interface ThreadListProps
  extends Omit<ComponentPropsWithoutRef<'nav'>, 'children'>, ThreadListSource, SlotProps {
  /** `false` leaves out New conversation, for a list under a header that has its own. */
  newButton?: boolean;
}

/** Past conversations, grouped by date, to search, open, rename, export and delete. */
export const ThreadList = forwardRef<HTMLElement, ThreadListProps>(function ThreadList(
  {
    threads,
    currentId,
    deleted,
    onNew,
    onOpen,
    onRename,
    onDelete,
    onUndo,
    onExport,
    newButton = true,
    classNames,
    ...props
  },
  ref,
) {
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const { locale = 'en' } = useSettings();
  const list = useThreadList({
    threads,
    currentId,
    deleted,
    onNew,
    onOpen,
    onRename,
    onDelete,
    onUndo,
    onExport,
  });
  const [limit, setLimit] = useState(PAGE);
  const [unfolded, setUnfolded] = useState<string>();
  const scroller = useRef<HTMLDivElement>(null);
  const undo = useRef<HTMLButtonElement>(null);
  const headingId = useId();
  const titleOf = ({ title }: { title: string }) => title || t('threadUntitled');

  // Deleting leaves the focus on the list. From there it goes on to Undo, once that is offered.
  useEffect(() => {
    if (focusedElement() === scroller.current) undo.current?.focus();
  }, [list.deleted?.id]);

  /** For a button that is about to go. */
  const thenFocusList = (act?: () => void) => () => (focusContainer(scroller.current), act?.());

  function onSearchKey(event: KeyboardEvent) {
    if (isComposing(event) || (event.key !== 'Enter' && (event.key !== 'Escape' || !list.query))) return;
    // Neither may reach a form or a panel around the list.
    event.preventDefault();
    if (event.key === 'Escape') list.setQuery('');
  }

  function showMore() {
    setLimit(limit + PAGE);
    if (limit + PAGE > list.threads.length) void list.loadMore?.();
  }

  const notice = list.threads.length
    ? undefined
    : list.isLoading
      ? 'threadsLoading'
      : list.query
        ? 'threadsNoMatch'
        : 'threadsEmpty';
  return (
    <nav
      ref={ref}
      aria-label={t('history')}
      {...root('threadList', 'cf:flex cf:min-h-0 cf:min-w-0 cf:flex-1 cf:flex-col', props)}
    >
      <AppliedSettings classNames={classNames}>
        <div {...part('cf:flex cf:min-h-14 cf:shrink-0 cf:items-center cf:gap-1.5 cf:px-3')}>
          <div {...part('cf:relative cf:min-w-0 cf:flex-1')}>
            <SearchIcon
              aria-hidden
              {...part(
                'cf:pointer-events-none cf:absolute cf:inset-y-0 cf:inset-s-2.5 cf:my-auto cf:size-3.5 cf:text-text-muted',
              )}
            />
            <input
              role="searchbox"
              enterKeyHint="search"
              aria-label={t('threadSearch')}
              placeholder={t('threadSearch')}
              value={list.query}
              onChange={({ target }) => list.setQuery(target.value)}
              onKeyDown={onSearchKey}
              {...slot(
                'threadSearch',
                'cf:block cf:min-h-8 cf:w-full cf:truncate cf:rounded-control cf:border cf:border-border cf:bg-surface-raised cf:ps-8 cf:pe-2 cf:text-sm cf:ring-on-border cf:touch:min-h-10 cf:touch:text-touch-input',
              )}
            />
          </div>
          {newButton && list.onNew && (
            <button
              type="button"
              aria-label={t('clear')}
              title={t('clear')}
              onClick={() => list.onNew?.()}
              {...slot('newThreadButton', iconButtonStyles())}
            >
              <NewThreadIcon aria-hidden {...part('cf:size-4')} />
            </button>
          )}
        </div>
        <div
          ref={scroller}
          {...part(
            'cf:min-h-0 cf:flex-1 cf:overflow-y-auto cf:overscroll-contain cf:px-3 cf:pb-3 cf:outline-none cf:[scrollbar-width:thin]',
          )}
        >
          <p role="status" {...part('cf:text-center cf:text-sm cf:text-text-muted cf:not-empty:py-8')}>
            {notice && t(notice)}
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
                {members.map(({ id, ...thread }) => (
                  <Row
                    key={id}
                    title={titleOf(thread)}
                    isCurrent={id === list.currentId}
                    isUnread={Boolean(thread.unread)}
                    isUnfolded={id === unfolded}
                    onUnfold={(open) => setUnfolded(open ? id : undefined)}
                    onOpen={() => list.onOpen?.(id)}
                    onRename={list.onRename && ((title) => list.onRename?.(id, title))}
                    onDelete={list.onDelete && thenFocusList(() => list.onDelete?.(id))}
                    onExport={list.onExport && ((format) => list.onExport?.(id, format))}
                  />
                ))}
              </ul>
            </div>
          ))}
          {(list.threads.length > limit || list.loadMore) && (
            <button
              type="button"
              onClick={thenFocusList(showMore)}
              {...slot('moreButton', `${buttonStyles({ tone: 'quiet' })} cf:w-full`)}
            >
              {t('threadsMore')}
            </button>
          )}
        </div>
        <div role="status" {...part('cf:shrink-0')}>
          {list.deleted && list.onUndo && (
            <div
              {...slot(
                'undoNotice',
                'cf:mx-3 cf:mb-3 cf:flex cf:animate-enter cf:items-center cf:gap-2 cf:rounded-card cf:border cf:border-border cf:bg-surface-raised cf:py-1 cf:ps-3 cf:pe-1 cf:text-sm cf:shadow-raised',
              )}
            >
              <span {...part('cf:min-w-0 cf:flex-1 cf:truncate')}>
                {t('threadDeleted', { title: `\u2068${titleOf(list.deleted)}\u2069` })}
              </span>
              <button
                ref={undo}
                type="button"
                onClick={thenFocusList(list.onUndo)}
                {...part(buttonStyles({ tone: 'link' }))}
              >
                {t('undo')}
              </button>
            </div>
          )}
        </div>
      </AppliedSettings>
    </nav>
  );
});
