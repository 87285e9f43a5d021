'use client';
import { forwardRef } from 'react';
import { part } from '../../react/styling/use-slots';
import { PlanProgress } from './progress';
import { PlanRoot, type PlanRootProps } from './root';
import { PlanTasks } from './tasks';
import { PlanTitle } from './title';

export type PlanProps = Omit<PlanRootProps, 'children' | 'asChild'>;

/** An agent's tasks, and the state of each. */
export const Plan = forwardRef<HTMLDivElement, PlanProps>(function Plan(props, ref) {
  return (
    <PlanRoot ref={ref} {...props}>
      <div {...part('cf:flex cf:items-baseline cf:justify-between cf:gap-3')}>
        <PlanTitle />
        <PlanProgress />
      </div>
      <PlanTasks />
    </PlanRoot>
  );
});
