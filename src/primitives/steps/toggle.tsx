'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { ChevronDownIcon, LoadingIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { part } from '../../react/styling/use-slots';
import { useStepsRoot } from './context';
import { StepsLabel } from './label';

export type StepsToggleProps = PartProps<'button'>;

/** The line that folds and unfolds the steps. It is left out when no step can be folded. */
export const StepsToggle = forwardRef<HTMLButtonElement, StepsToggleProps>(function StepsToggle(props, ref) {
  const { state, nested, listId } = useStepsRoot('<StepsToggle>');
  const { open, status } = state;
  if (!state.canFold) return null;
  return (
    <PressButton
      ref={ref}
      slotName="stepsToggle"
      aria-expanded={open}
      aria-controls={listId}
      data-state={open ? 'open' : 'closed'}
      onPress={() => state.setOpen(!open)}
      look="cf:flex cf:min-h-6 cf:max-w-full cf:items-center cf:gap-1 cf:rounded-control cf:px-1.5 cf:text-text-muted cf:transition-colors cf:hover:text-text cf:touch:min-h-8"
      {...props}
    >
      {withDefaultContent(
        props,
        <>
          {status === 'running' && !nested && (
            <LoadingIcon aria-hidden {...part('cf:me-0.5 cf:size-3.5 cf:animate-spin')} />
          )}
          <StepsLabel />
          <ChevronDownIcon
            aria-hidden
            {...part(`cf:size-3.5 cf:transition-transform ${open ? 'cf:rotate-180' : ''}`)}
          />
        </>,
      )}
    </PressButton>
  );
});
