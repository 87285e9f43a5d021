'use client';
import { forwardRef, useContext, useRef, type MouseEvent } from 'react';
import { isRecord } from '../../core/message-fields';
import { withDefaultContent } from '../../internal/elements/default-content';
import { ChevronDownIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { StepRowContext } from '../../internal/elements/step-row';
import { part } from '../../react/styling/use-slots';
import { useToolCard } from './context';
import { ToolCardIcon } from './icon';
import { ToolCardStatus } from './status';
import { ToolCardTitle } from './title';

const IN_CARD =
  'cf:min-h-10 cf:w-full cf:px-3 cf:py-1.5 cf:hover:bg-surface-muted cf:focus-visible:rounded-card';
const IN_ROW =
  'cf:relative cf:min-h-7 cf:max-w-full cf:rounded-control cf:px-1.5 cf:text-text-muted cf:hover:text-text cf:touch:min-h-8';

const MAX_HINT = 200;

/** A query or an address, which tells one search from the next in a list of steps. */
function firstTextIn(input: unknown): string | undefined {
  const values = isRecord(input) ? Object.values(input) : [input];
  return values.find((value) => typeof value === 'string')?.slice(0, MAX_HINT);
}

export type ToolCardHeaderProps = PartProps<'button'>;

/** The button that folds and unfolds the details. By default it holds the icon, the title and the status. */
export const ToolCardHeader = forwardRef<HTMLButtonElement, ToolCardHeaderProps>(
  function ToolCardHeader(props, ref) {
    const { state, detailsId } = useToolCard('<ToolCardHeader>');
    const { open } = state;
    const isRow = useContext(StepRowContext);
    const hint = isRow && firstTextIn(state.call.input);
    const wasClicked = useRef(false);

    function toggle({ detail }: MouseEvent) {
      // The card shrinks when it is answered, so a double click on Confirm can end up here.
      wasClicked.current ||= detail < 2;
      if (wasClicked.current) state.setOpen(!open);
    }

    return (
      <PressButton
        ref={ref}
        slotName="toolHeader"
        aria-expanded={open}
        aria-controls={open ? detailsId : undefined}
        data-state={open ? 'open' : 'closed'}
        onPress={toggle}
        look={`cf:flex cf:items-center cf:gap-2 cf:text-start cf:-outline-offset-2 cf:transition-colors ${isRow ? IN_ROW : IN_CARD}`}
        {...props}
      >
        {withDefaultContent(
          props,
          <>
            <ToolCardIcon />
            <ToolCardTitle />
            {hint && <bdi {...part('cf:min-w-0 cf:flex-1 cf:truncate cf:text-xs')}>{hint}</bdi>}
            <ToolCardStatus />
            <ChevronDownIcon
              aria-hidden
              {...part(
                `cf:size-3.5 cf:text-text-muted cf:transition-transform ${open ? 'cf:rotate-180' : ''}`,
              )}
            />
          </>,
        )}
      </PressButton>
    );
  },
);
