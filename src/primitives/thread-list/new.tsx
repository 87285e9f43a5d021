'use client';
import { forwardRef } from 'react';
import { ButtonPart } from '../../internal/elements/button-part';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { NewThreadIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useList } from './context';

export type ThreadListNewProps = PartProps<'button'>;

/** The button that starts a new thread. */
export const ThreadListNew = forwardRef<HTMLButtonElement, ThreadListNewProps>(function ThreadListNew(
  { onClick, ...props },
  ref,
) {
  const { onNew } = useList('<ThreadListNew>').list;
  const t = useLabels();
  if (!onNew) return null;
  return (
    <ButtonPart
      ref={ref}
      slotName="newThreadButton"
      label={t('clear')}
      icon={<NewThreadIcon aria-hidden {...part('cf:size-4')} />}
      look={iconButtonStyles()}
      {...props}
      onClick={composeHandlers(onClick, () => onNew())}
    />
  );
});
