export { Steps, type StepsProps } from './steps';
export { useSteps, type StepsState } from './context';
export { StepsLabel, type StepsLabelProps } from './label';
export { StepsList, type StepsListProps } from './list';
export { StepsRoot, type StepsRootProps } from './root';
export { StepsToggle, type StepsToggleProps } from './toggle';
