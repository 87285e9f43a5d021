'use client';
import { forwardRef, useContext } from 'react';
import { StepRowContext } from '../../internal/elements/step-row';
import { part } from '../../react/styling/use-slots';
import { useToolCall } from './context';
import { ToolCardApprove } from './approve';
import { ToolCardDecline } from './decline';
import { ToolCardDetails } from './details';
import { ToolCardForm } from './form';
import { ToolCardHeader } from './header';
import { ToolCardProgress } from './progress';
import type { ToolCardProps } from './props';
import { ToolCardRoot } from './root';
import { ToolCardSummary } from './summary';

function Content() {
  const { call, progress, isWaiting } = useToolCall();
  const isRow = useContext(StepRowContext);
  return (
    <>
      <ToolCardHeader />
      {progress && (
        <div {...part(isRow ? 'cf:ps-7.5 cf:pb-1' : 'cf:-mt-1 cf:ps-9 cf:pe-3 cf:pb-2.5')}>
          <ToolCardProgress />
        </div>
      )}
      <ToolCardDetails />
      {isWaiting && (
        <div {...part('cf:space-y-3 cf:border-t cf:border-border cf:p-3')}>
          <ToolCardSummary />
          <ToolCardForm />
          {call.state === 'awaiting-approval' && (
            <div {...part('cf:flex cf:flex-wrap cf:justify-end cf:gap-2')}>
              <ToolCardDecline />
              <ToolCardApprove />
            </div>
          )}
        </div>
      )}
    </>
  );
}

/** One tool call: its name, its state, and what it needs from the user. */
export const ToolCard = forwardRef<HTMLDivElement, ToolCardProps>(function ToolCard(props, ref) {
  return (
    <ToolCardRoot ref={ref} {...props}>
      <Content />
    </ToolCardRoot>
  );
});
