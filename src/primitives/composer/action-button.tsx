'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, type MouseEvent } from 'react';
import { ButtonPart } from '../../internal/elements/button-part';
import { SendIcon, StopIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { matches, TOUCH } from '../../internal/hooks/use-media-query';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useComposer } from './use-composer';

const actionStyles = cva(
  'cf:flex cf:size-8 cf:shrink-0 cf:items-center cf:justify-center cf:rounded-full cf:transition-colors cf:touch:size-9 cf:edged',
  {
    variants: {
      state: {
        ready: 'cf:bg-primary cf:text-on-primary cf:hover:bg-primary-hover',
        idle: 'cf:bg-surface-hover cf:text-text-muted',
        busy: 'cf:bg-text cf:text-surface cf:hover:opacity-80',
        besideSend: 'cf:bg-surface-hover cf:text-text cf:hover:opacity-80',
      },
    },
  },
);

/** Send or Stop. It is one element for both, so that focus survives the change. */
export const ActionButton = forwardRef<HTMLButtonElement, PartProps<'button'> & { stops: boolean }>(
  function ActionButton({ stops, ...props }, ref) {
    const { canSend, send, stop, focus } = useComposer();
    const t = useLabels();
    const state = stops ? 'busy' : canSend ? 'ready' : 'idle';

    function act(event: MouseEvent) {
      if (!stops) send();
      // The second click of a double click on Send lands on Stop.
      else if (event.detail < 2) stop();
      if (!matches(TOUCH)) focus();
    }

    return (
      <ButtonPart
        ref={ref}
        slotName={stops ? 'stopButton' : 'sendButton'}
        label={t(stops ? 'stop' : 'send')}
        icon={
          stops ? (
            <StopIcon aria-hidden {...part('cf:size-3 cf:fill-current')} />
          ) : (
            <SendIcon aria-hidden {...part('cf:size-4.5')} />
          )
        }
        look={actionStyles({ state: stops && canSend ? 'besideSend' : state })}
        aria-disabled={state === 'idle' || undefined}
        data-state={state}
        {...props}
        onClick={composeHandlers(props.onClick, act)}
        // Keeps the focus, and a phone's keyboard, in the field.
        onMouseDown={composeHandlers(props.onMouseDown, (event) => event.preventDefault())}
      />
    );
  },
);
