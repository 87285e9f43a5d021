'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useToolCard } from './context';

export type ToolCardProgressProps = PartProps<'p'>;

/** The text that a running tool last reported. It shows three lines until the card is unfolded. */
export const ToolCardProgress = forwardRef<HTMLParagraphElement, ToolCardProgressProps>(
  function ToolCardProgress(props, ref) {
    const { progress, open } = useToolCard('<ToolCardProgress>').state;
    if (!progress) return null;
    return (
      <PartElement
        as="p"
        ref={ref}
        dir="auto"
        look={`cf:w-fit cf:wrap-anywhere cf:text-text-muted ${open ? '' : 'cf:line-clamp-3'}`}
        {...props}
      >
        {withDefaultContent(props, progress)}
      </PartElement>
    );
  },
);
