import { PlanRoot, StepsRoot } from 'confab-ui';

const parts = [{ type: 'tool', id: 'c1', name: 'search', state: 'done' }];
const tasks = [{ title: 'Read the reviews' }];
const inSteps = (child) => <StepsRoot parts={parts}>{child}</StepsRoot>;
const inPlan = (child) => <PlanRoot tasks={tasks}>{child}</PlanRoot>;

export default {
  Plan: ['plan', { tasks }],
  PlanProgress: ['planProgress', {}, inPlan],
  PlanRoot: ['plan', { tasks }],
  PlanTask: ['planTask', { task: tasks[0] }],
  PlanTasks: ['planTasks', {}, inPlan],
  PlanTitle: ['planTitle', {}, inPlan],
  Steps: ['steps', { parts }],
  StepsLabel: ['stepsLabel', {}, inSteps],
  StepsList: ['stepsList', {}, inSteps],
  StepsRoot: ['steps', { parts }],
  StepsToggle: ['stepsToggle', {}, inSteps],
};
