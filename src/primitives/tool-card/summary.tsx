'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { part } from '../../react/styling/use-slots';
import { useToolCard } from './context';
import { InputList } from './values';

const isEmpty = (value: unknown) =>
  value === undefined || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);

export type ToolCardSummaryProps = PartProps<'div'>;

/** What a waiting call asks: the server's question, the tool's `summary`, or else the input. */
export const ToolCardSummary = forwardRef<HTMLDivElement, ToolCardSummaryProps>(
  function ToolCardSummary(props, ref) {
    const { state, validator } = useToolCard('<ToolCardSummary>');
    const { call, summary } = state;
    if (!state.isWaiting) return null;
    const isApproval = call.state === 'awaiting-approval';
    // A server's message may only ask the question, so the input is shown with it.
    const showsInput = isApproval && Boolean(call.approval || !summary) && !isEmpty(call.input);
    return (
      <>
        {Boolean(props.children ?? (summary || showsInput)) && (
          <PartElement
            as="div"
            ref={ref}
            slotName="toolSummary"
            look="cf:space-y-2 cf:wrap-anywhere"
            {...props}
          >
            {withDefaultContent(
              props,
              <>
                {summary && (
                  <p dir="auto" {...part('cf:text-md')}>
                    {summary}
                  </p>
                )}
                {showsInput && <InputList input={call.input} />}
              </>,
            )}
          </PartElement>
        )}
        {isApproval && <LoadNotice views={[validator]} />}
      </>
    );
  },
);
