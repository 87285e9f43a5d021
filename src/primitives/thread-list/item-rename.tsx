'use client';
import { forwardRef } from 'react';
import { EditIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { Action } from './action';
import { useItem } from './context';

export type ThreadListItemRenameProps = PartProps<'button'>;

/** The button that turns the row into a field for its title. */
export const ThreadListItemRename = forwardRef<HTMLButtonElement, ThreadListItemRenameProps>(
  function ThreadListItemRename(props, ref) {
    const { startRenaming } = useItem('<ThreadListItemRename>').state;
    const t = useLabels();
    return <Action ref={ref} Icon={EditIcon} label={t('threadRename')} act={startRenaming} {...props} />;
  },
);
