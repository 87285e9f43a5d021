'use client';
import { forwardRef, useContext } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { StepRowContext } from '../../internal/elements/step-row';
import { useToolCard } from './context';

export type ToolCardTitleProps = PartProps<'span'>;

/** The tool's `title`, or else its name in words. */
export const ToolCardTitle = forwardRef<HTMLSpanElement, ToolCardTitleProps>(
  function ToolCardTitle(props, ref) {
    const { title } = useToolCard('<ToolCardTitle>').state;
    const isRow = useContext(StepRowContext);
    return (
      <PartElement
        as="span"
        ref={ref}
        slotName="toolTitle"
        look={`cf:min-w-0 cf:wrap-anywhere ${isRow ? '' : 'cf:flex-1 cf:font-medium'}`}
        {...props}
      >
        {withDefaultContent(props, title)}
      </PartElement>
    );
  },
);
