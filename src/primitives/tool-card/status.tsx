'use client';
import { forwardRef, useContext } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { StepRowContext } from '../../internal/elements/step-row';
import { useToolCard } from './context';

export type ToolCardStatusProps = PartProps<'span'>;

/** The call's state in words. */
export const ToolCardStatus = forwardRef<HTMLSpanElement, ToolCardStatusProps>(
  function ToolCardStatus(props, ref) {
    const { call, status } = useToolCard('<ToolCardStatus>').state;
    // In a list of steps, the tick says enough.
    const isImplied = useContext(StepRowContext) && call.state === 'done';
    return (
      <PartElement
        as="span"
        ref={ref}
        slotName="toolStatus"
        data-state={call.state}
        look={isImplied ? 'cf:sr-only' : 'cf:shrink-0 cf:text-xs cf:text-text-muted'}
        {...props}
      >
        {withDefaultContent(props, status)}
      </PartElement>
    );
  },
);
