export { Plan, type PlanProps } from './plan';
export { usePlan, type PlanState, type Task, type TaskState } from './context';
export { PlanProgress, type PlanProgressProps } from './progress';
export { PlanRoot, type PlanRootProps } from './root';
export { PlanTask, type PlanTaskProps } from './task';
export { PlanTasks, type PlanTasksProps } from './tasks';
export { PlanTitle, type PlanTitleProps } from './title';
