'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useItem } from './context';
import { ThreadListItemDelete } from './item-delete';
import { ThreadListItemExport } from './item-export';
import { ThreadListItemRename } from './item-rename';

export type ThreadListItemMenuProps = PartProps<'div'>;

/** The row's actions, while they are unfolded. Esc folds them. By default it holds every action that the list supports. */
export const ThreadListItemMenu = forwardRef<HTMLDivElement, ThreadListItemMenuProps>(
  function ThreadListItemMenu({ onKeyDown, ...props }, ref) {
    const { state, foldOnEscape } = useItem('<ThreadListItemMenu>');
    if (!state.isMenuOpen) return null;
    return (
      <PartElement
        as="div"
        ref={ref}
        slotName="threadMenu"
        look="cf:my-1 cf:rounded-control cf:border cf:border-border cf:bg-surface-raised cf:p-1 cf:shadow-control"
        {...props}
        onKeyDown={composeHandlers(onKeyDown, foldOnEscape)}
      >
        {withDefaultContent(
          props,
          <>
            <ThreadListItemRename />
            <ThreadListItemExport />
            <ThreadListItemExport format="json" />
            <ThreadListItemDelete />
          </>,
        )}
      </PartElement>
    );
  },
);
