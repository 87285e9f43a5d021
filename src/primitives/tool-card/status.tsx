'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useToolCard } from './context';

export type ToolCardStatusProps = PartProps<'span'>;

/** The call's state in words. */
export const ToolCardStatus = forwardRef<HTMLSpanElement, ToolCardStatusProps>(
  function ToolCardStatus(props, ref) {
    const { call, status } = useToolCard('<ToolCardStatus>').state;
    return (
      <PartElement
        as="span"
        ref={ref}
        slotName="toolStatus"
        data-state={call.state}
        look="cf:shrink-0 cf:text-xs cf:text-text-muted"
        {...props}
      >
        {withDefaultContent(props, status)}
      </PartElement>
    );
  },
);
