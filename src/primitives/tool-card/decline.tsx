'use client';
import { forwardRef } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { useLabels } from '../../react/hooks/use-labels';
import { useToolCard } from './context';

export type ToolCardDeclineProps = PartProps<'button'>;

/** The button that refuses the call. It shows while the call waits for approval or input. */
export const ToolCardDecline = forwardRef<HTMLButtonElement, ToolCardDeclineProps>(
  function ToolCardDecline(props, ref) {
    const { isWaiting, decline } = useToolCard('<ToolCardDecline>').state;
    const t = useLabels();
    if (!isWaiting) return null;
    return (
      <PressButton
        ref={ref}
        slotName="cancelButton"
        look={buttonStyles()}
        singleClick
        onPress={decline}
        {...props}
      >
        {withDefaultContent(props, t('cancel'))}
      </PressButton>
    );
  },
);
