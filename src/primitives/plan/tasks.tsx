'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { usePlanRoot } from './context';
import { PlanTask } from './task';

const MAX_SHOWN = 200;

export type PlanTasksProps = PartProps<'ol'>;

/** The plan's tasks, an `ol`. It draws the first 200, and counts the rest. */
export const PlanTasks = forwardRef<HTMLOListElement, PlanTasksProps>(function PlanTasks(props, ref) {
  const { tasks } = usePlanRoot('<PlanTasks>');
  const t = useLabels();
  if (!tasks.length) return null;
  return (
    <PartElement as="ol" ref={ref} slotName="planTasks" look="cf:list-none cf:space-y-1.5" {...props}>
      {withDefaultContent(
        props,
        <>
          {tasks.slice(0, MAX_SHOWN).map((task, index) => (
            <PlanTask key={index} task={task} />
          ))}
          {tasks.length > MAX_SHOWN && (
            <li {...part('cf:text-text-muted')}>{t('valueMore', { count: tasks.length - MAX_SHOWN })}</li>
          )}
        </>,
      )}
    </PartElement>
  );
});
