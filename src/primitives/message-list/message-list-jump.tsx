'use client';
import { forwardRef } from 'react';
import { JumpIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useListContext, useListPosition } from './list-context';

export interface MessageListJumpProps extends PartProps<'button'> {
  /** Draws it at the end too, where it has `data-state="hidden"`, so that your own styles can fade it out. */
  forceMount?: boolean;
}

/** The button that goes to the latest message, shown while there is more below. It floats at the bottom of the nearest positioned ancestor. */
export const MessageListJump = forwardRef<HTMLButtonElement, MessageListJumpProps>(function MessageListJump(
  { forceMount, onClick, children, ...props },
  ref,
) {
  const { controls, viewport } = useListContext('<MessageListJump>');
  const { isAtEnd } = useListPosition('<MessageListJump>');
  const t = useLabels();
  if (isAtEnd && !forceMount) return null;

  function jump() {
    // The button is about to go.
    viewport?.focus({ preventScroll: true });
    controls.current?.jumpToEnd();
  }

  const label = children === undefined ? t('jumpToLatest') : undefined;
  return (
    <PartElement
      as="button"
      ref={ref}
      slotName="jumpButton"
      look={`cf:absolute cf:inset-x-0 cf:bottom-3 cf:mx-auto cf:flex cf:animate-enter cf:items-center cf:justify-center cf:rounded-full cf:border cf:border-border cf:bg-surface-raised cf:text-text cf:shadow-raised cf:transition-colors cf:hover:bg-surface-hover ${
        label === undefined
          ? 'cf:h-8 cf:w-fit cf:gap-1.5 cf:px-3 cf:text-sm cf:touch:h-10'
          : 'cf:size-8 cf:touch:size-10'
      }`}
      type="button"
      aria-label={label}
      title={t('jumpToLatest')}
      data-state={isAtEnd ? 'hidden' : 'visible'}
      {...props}
      onClick={composeHandlers(onClick, jump)}
    >
      {children ?? <JumpIcon aria-hidden {...part('cf:size-4')} />}
    </PartElement>
  );
});
