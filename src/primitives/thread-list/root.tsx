'use client';
import { forwardRef, useRef, useState } from 'react';
import { wrapContent } from '../../internal/elements/wrap-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { focusContainer } from '../../internal/focus/focus';
import { useLabels } from '../../react/hooks/use-labels';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { ListContext } from './context';
import { UndoNotice } from './undo';
import { useThreadList, type ThreadListSource } from './use-thread-list';

export interface ThreadListRootProps extends PartProps<'nav'>, ThreadListSource {}

/** The box of a list of threads. If it holds no `ThreadListUndo`, it offers Undo at its end. */
export const ThreadListRoot = forwardRef<HTMLElement, ThreadListRootProps>(function ThreadListRoot(
  { threads, currentId, deleted, onNew, onOpen, onRename, onDelete, onUndo, onExport, children, ...props },
  ref,
) {
  const t = useLabels();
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
  const scroller = useRef<HTMLDivElement>(null);
  const [hasUndo, setHasUndo] = useState(false);
  const focusList = () => focusContainer(scroller.current);
  return (
    <ListContext.Provider value={{ list, scroller, focusList, setHasUndo }}>
      <PartElement
        as="nav"
        ref={ref}
        slotName="threadList"
        aria-label={t('history')}
        look="cf:flex cf:min-h-0 cf:min-w-0 cf:flex-1 cf:flex-col"
        {...props}
      >
        {wrapContent(props.asChild, children, (content) => (
          <AppliedSettings classNames={props.classNames}>
            {content}
            {!hasUndo && <UndoNotice />}
          </AppliedSettings>
        ))}
      </PartElement>
    </ListContext.Provider>
  );
});
