'use client';
import { forwardRef, useMemo } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { useLabels } from '../../react/hooks/use-labels';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { PlanContext, type Task } from './context';
import { readTask } from './read-task';

export interface PlanRootProps extends PartProps<'div'> {
  /** The tasks, in order. */
  tasks: readonly Task[];
  /** The heading. Default "Plan". */
  title?: string;
}

/** The box of a plan. It gives the tasks to the parts inside it, and to `usePlan()`. */
export const PlanRoot = forwardRef<HTMLDivElement, PlanRootProps>(function PlanRoot(
  { tasks: given, title: givenTitle, children, ...props },
  ref,
) {
  const t = useLabels();
  const title = (typeof givenTitle === 'string' && givenTitle) || t('plan');
  const state = useMemo(() => {
    const tasks = given.map(readTask);
    return { title, tasks, done: tasks.filter((task) => task.state === 'done').length };
  }, [given, title]);
  return (
    <PlanContext.Provider value={state}>
      <PartElement
        as="div"
        ref={ref}
        slotName="plan"
        role="group"
        aria-label={title}
        look="cf:block cf:w-full cf:max-w-120 cf:space-y-2 cf:rounded-card cf:border cf:border-border cf:bg-surface-raised cf:px-3 cf:py-2.5 cf:text-sm cf:text-text cf:shadow-control"
        {...props}
      >
        {wrapContent(props.asChild, children, (content) => (
          <AppliedSettings classNames={props.classNames}>{content}</AppliedSettings>
        ))}
      </PartElement>
    </PlanContext.Provider>
  );
});
