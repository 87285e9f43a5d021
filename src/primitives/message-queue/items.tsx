'use client';
import { forwardRef, useRef, type ReactNode } from 'react';
import type { QueueItem } from '../../core/chat/queue-types';
import { Rendered } from '../../internal/elements/part-boundary';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { focusedElement } from '../../internal/focus/ancestors';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { ItemContext, useQueueRoot } from './context';
import { textOf } from './describe-item';
import { MessageQueueItem } from './item';

type Row = ReactNode | ((item: QueueItem) => ReactNode);

export interface MessageQueueItemsProps extends Omit<PartProps<'ol'>, 'children'> {
  /** The row, drawn once for each message: a `MessageQueueItem`, or a function that returns one. */
  children?: Row;
}

function ItemProvider({ item, onRemove, row }: { item: QueueItem; onRemove: () => void; row: Row }) {
  const { edit, remove, setDraft, removedId } = useQueueRoot('<MessageQueueItems>');
  const t = useLabels();
  const wantsFocus = useRef(false);
  const editButton = useRef<HTMLButtonElement | null>(null);

  function startEditing() {
    wantsFocus.current = true;
    setDraft(item.id, item.editDraft ?? item.label ?? item.content);
  }

  function removeItem() {
    removedId.current = item.id;
    onRemove();
    remove?.(item.id);
  }

  const state = {
    item,
    text: textOf(item, t),
    startEditing: edit && startEditing,
    remove: remove && removeItem,
  };
  return (
    <ItemContext.Provider value={{ state, wantsFocus, editButton }}>
      {typeof row === 'function' ? <Rendered render={() => row(item)} /> : (row ?? <MessageQueueItem />)}
    </ItemContext.Provider>
  );
}

/** Gives the focus to the last button of a neighbouring row. With no other row, it goes on to the composer. */
function focusNeighbour(list: HTMLElement | null, index: number) {
  if (!list?.contains(focusedElement(list))) return;
  const neighbour = list.children[index + 1] ?? list.children[index - 1];
  [...(neighbour?.querySelectorAll('button') ?? [])].at(-1)?.focus();
}

/** The list of the messages that wait. It scrolls when it is long, and brings a new message into view. */
export const MessageQueueItems = forwardRef<HTMLOListElement, MessageQueueItemsProps>(
  function MessageQueueItems({ children, ...props }, forwardedRef) {
    const { items } = useQueueRoot('<MessageQueueItems>');
    const list = useRef<HTMLOListElement>(null);
    const count = useRef(items.length);
    useLayoutEffect(() => {
      if (items.length > count.current && list.current) list.current.scrollTop = list.current.scrollHeight;
      count.current = items.length;
    }, [items.length]);

    const rows = (row: Row) =>
      items.map((item, index) => (
        <ItemProvider
          key={item.id}
          item={item}
          row={row}
          onRemove={() => focusNeighbour(list.current, index)}
        />
      ));
    return (
      <PartElement
        as="ol"
        ref={useMergedRef(list, forwardedRef)}
        slotName="queueItems"
        look="cf:max-h-[min(--spacing(44),30dvh)] cf:w-full cf:list-none cf:overflow-y-auto cf:overscroll-contain cf:[scrollbar-width:thin]"
        {...props}
      >
        {typeof children === 'function' ? rows(children) : wrapContent(props.asChild, children, rows)}
      </PartElement>
    );
  },
);
