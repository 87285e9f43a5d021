'use client';
import { forwardRef } from 'react';
import { StepsList, type StepsListProps } from './list';
import { StepsRoot, type StepsRootProps } from './root';
import { StepsToggle } from './toggle';

export interface StepsProps
  extends Omit<StepsRootProps, 'children' | 'asChild'>, Pick<StepsListProps, 'renderStep'> {}

/** Reasoning and tool calls, folded into one line. A call that needs the user, or that failed, stays in view. */
export const Steps = forwardRef<HTMLDivElement, StepsProps>(function Steps({ renderStep, ...props }, ref) {
  return (
    <StepsRoot ref={ref} {...props}>
      <StepsToggle />
      <StepsList renderStep={renderStep} />
    </StepsRoot>
  );
});
