'use client';
import { forwardRef } from 'react';
import { buttonStyles, iconButtonStyles } from '../../internal/elements/button-styles';
import { NewThreadIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useList } from './context';

export type ThreadListNewProps = PartProps<'button'>;

/** The button that starts a new thread: an icon, or a button around its children. */
export const ThreadListNew = forwardRef<HTMLButtonElement, ThreadListNewProps>(function ThreadListNew(
  { children, ...props },
  ref,
) {
  const { onNew } = useList('ThreadListNew').list;
  const t = useLabels();
  if (!onNew) return null;
  const label = children ? undefined : t('clear');
  return (
    <PressButton
      ref={ref}
      slotName="newThreadButton"
      aria-label={label}
      title={label}
      look={children ? buttonStyles() : iconButtonStyles()}
      onPress={() => onNew()}
      {...props}
    >
      {children ?? <NewThreadIcon aria-hidden {...part('cf:size-4')} />}
    </PressButton>
  );
});
