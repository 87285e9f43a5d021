'use client';
import { forwardRef } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { useLabels } from '../../react/hooks/use-labels';
import { useToolCard } from './context';

export type ToolCardApproveProps = PartProps<'button'>;

/** The button that lets the call run. It shows while the call waits for approval. */
export const ToolCardApprove = forwardRef<HTMLButtonElement, ToolCardApproveProps>(
  function ToolCardApprove(props, ref) {
    const { call, approve } = useToolCard('<ToolCardApprove>').state;
    const t = useLabels();
    if (call.state !== 'awaiting-approval') return null;
    return (
      <PressButton
        ref={ref}
        slotName="confirmButton"
        look={buttonStyles({ tone: 'primary' })}
        singleClick
        onPress={approve}
        {...props}
      >
        {withDefaultContent(props, t('confirm'))}
      </PressButton>
    );
  },
);
