'use client';
import { forwardRef } from 'react';
import { DeleteIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { Action } from './action';
import { useItem } from './context';

export type ThreadListItemDeleteProps = PartProps<'button'>;

/** The button that deletes the row's thread. The focus goes on to Undo. */
export const ThreadListItemDelete = forwardRef<HTMLButtonElement, ThreadListItemDeleteProps>(
  function ThreadListItemDelete(props, ref) {
    const { remove } = useItem('<ThreadListItemDelete>').state;
    const t = useLabels();
    return (
      <Action ref={ref} Icon={DeleteIcon} label={t('threadDelete')} isDangerous act={remove} {...props} />
    );
  },
);
