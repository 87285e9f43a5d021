'use client';
import { forwardRef } from 'react';
import { wrapContent } from '../../internal/elements/wrap-content';
import { PartBoundary, Rendered } from '../../internal/elements/part-boundary';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useFocusHandoff } from '../../internal/focus/focus';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { part } from '../../react/styling/use-slots';
import { useToolCard } from './context';
import { ToolCardDecline } from './decline';

const wayOut = (
  <div {...part('cf:flex cf:justify-end')}>
    <ToolCardDecline />
  </div>
);

export type ToolCardFormProps = PartProps<'div'>;

/** The tool's form, while the call waits for input. If the form cannot be drawn, it offers Cancel. */
export const ToolCardForm = forwardRef<HTMLDivElement, ToolCardFormProps>(function ToolCardForm(
  { children, ...props },
  forwardedRef,
) {
  const { state, renderForm, validator } = useToolCard('<ToolCardForm>');
  const ref = useMergedRef(useFocusHandoff<HTMLDivElement>(), forwardedRef);
  if (state.call.state !== 'awaiting-input') return null;
  if (!children && !renderForm)
    return (
      <>
        <LoadNotice views={[validator]} />
        {wayOut}
      </>
    );
  return (
    <PartElement as="div" ref={ref} slotName="toolForm" data-confab-chrome="" look="cf:space-y-3" {...props}>
      {wrapContent(props.asChild, children, (content) => (
        <PartBoundary resetKey={state.call.input} after={wayOut}>
          {content ?? (renderForm ? <Rendered render={renderForm} /> : wayOut)}
        </PartBoundary>
      ))}
    </PartElement>
  );
});
