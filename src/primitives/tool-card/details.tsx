'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useReportedId } from '../../internal/hooks/use-reported-id';
import { useLabels } from '../../react/hooks/use-labels';
import { useToolCard } from './context';
import { Value } from './values';

export type ToolCardDetailsProps = PartProps<'div'>;

/** The call's input, output and error as the model sees them, while the card is unfolded. */
export const ToolCardDetails = forwardRef<HTMLDivElement, ToolCardDetailsProps>(
  function ToolCardDetails(props, ref) {
    const { state, reportDetailsId } = useToolCard('<ToolCardDetails>');
    const { call } = state;
    const t = useLabels();
    const reported = useReportedId(reportDetailsId, ref);
    if (!state.open) return null;
    return (
      <PartElement
        as="div"
        {...reported}
        slotName="toolDetails"
        data-confab-chrome=""
        look="cf:space-y-3 cf:border-t cf:border-border cf:bg-surface-muted cf:px-3 cf:py-2.5"
        {...props}
      >
        {withDefaultContent(
          props,
          <>
            <Value label={t('toolInput')} value={call.input ?? call.inputText ?? {}} />
            {call.error !== undefined && <Value label={t('toolError')} value={call.error} />}
            {call.output !== undefined && (
              <Value
                label={t(call.state === 'running' ? 'toolProgress' : 'toolOutput')}
                value={call.output}
              />
            )}
          </>,
        )}
      </PartElement>
    );
  },
);
