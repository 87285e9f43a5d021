'use client';
import { forwardRef, useContext } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { StepRowContext } from '../../internal/elements/step-row';
import { useReportedId } from '../../internal/hooks/use-reported-id';
import { lazyModule } from '../../internal/late-loading/lazy-module';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { useLazy } from '../../internal/late-loading/use-lazy';
import { useLabels } from '../../react/hooks/use-labels';
import { useToolCard } from './context';
import { Value } from './values';

const outputCode = lazyModule('the view of a tool’s output', 'Output', () => import('./output'));

export type ToolCardDetailsProps = PartProps<'div'>;

/** The call's input, output and error, while the card is unfolded. The output is shown as readable values, with a button for its JSON. */
export const ToolCardDetails = forwardRef<HTMLDivElement, ToolCardDetailsProps>(
  function ToolCardDetails(props, ref) {
    const { state, reportDetailsId } = useToolCard('<ToolCardDetails>');
    const { call } = state;
    const t = useLabels();
    const reported = useReportedId(reportDetailsId, ref);
    const isRow = useContext(StepRowContext);
    // Fetched before the card is unfolded. Without it, the output is shown as JSON.
    const outputView = useLazy(outputCode, call.output !== undefined);
    const Output = outputView.loaded?.Output ?? Value;
    if (!state.open) return null;
    return (
      <PartElement
        as="div"
        {...reported}
        slotName="toolDetails"
        data-confab-chrome=""
        look={`cf:space-y-3 cf:border-border cf:bg-surface-muted cf:px-3 cf:py-2.5 ${isRow ? 'cf:ms-1.5 cf:mt-0.5 cf:mb-2 cf:rounded-card cf:border' : 'cf:border-t'}`}
        {...props}
      >
        {withDefaultContent(
          props,
          <>
            <Value label={t('toolInput')} value={call.input ?? call.inputText ?? {}} />
            {call.error !== undefined && <Value label={t('toolError')} value={call.error} />}
            {call.output !== undefined && (
              <Output
                label={t(call.state === 'running' ? 'toolProgress' : 'toolOutput')}
                value={call.output}
              />
            )}
            <LoadNotice views={[outputView]} />
          </>,
        )}
      </PartElement>
    );
  },
);
