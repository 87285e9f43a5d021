'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { usePlanRoot } from './context';

export type PlanProgressProps = PartProps<'span'>;

/** How many of the plan's tasks are done, in words. */
export const PlanProgress = forwardRef<HTMLSpanElement, PlanProgressProps>(function PlanProgress(props, ref) {
  const { tasks, done } = usePlanRoot('<PlanProgress>');
  const t = useLabels();
  if (!tasks.length) return null;
  return (
    <PartElement
      as="span"
      ref={ref}
      slotName="planProgress"
      dir="auto"
      look="cf:shrink-0 cf:text-xs cf:text-text-muted cf:tabular-nums"
      {...props}
    >
      {withDefaultContent(props, t('planProgress', { done, count: tasks.length }))}
    </PartElement>
  );
});
