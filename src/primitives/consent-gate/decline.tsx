'use client';
import { forwardRef } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { useLabels } from '../../react/hooks/use-labels';
import { useConsent } from './context';

export type ConsentGateDeclineProps = PartProps<'button'>;

/** The button that declines. It shows until the user has declined. */
export const ConsentGateDecline = forwardRef<HTMLButtonElement, ConsentGateDeclineProps>(
  function ConsentGateDecline(props, ref) {
    const { isDeclined, decline } = useConsent('<ConsentGateDecline>').state;
    const t = useLabels();
    if (isDeclined) return null;
    return (
      <PressButton
        ref={ref}
        slotName="declineButton"
        look={buttonStyles({ size: 'lg' })}
        onPress={decline}
        {...props}
      >
        {withDefaultContent(props, t('consentDecline'))}
      </PressButton>
    );
  },
);
