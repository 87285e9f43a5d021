'use client';
import { forwardRef } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { useLabels } from '../../react/hooks/use-labels';
import { useConsent } from './context';

export type ConsentGateAcceptProps = PartProps<'button'>;

/** The button that gives consent, once every box is ticked. */
export const ConsentGateAccept = forwardRef<HTMLButtonElement, ConsentGateAcceptProps>(
  function ConsentGateAccept(props, ref) {
    const { accept } = useConsent('<ConsentGateAccept>').state;
    const t = useLabels();
    return (
      <PressButton
        ref={ref}
        slotName="submitButton"
        look={buttonStyles({ tone: 'primary', size: 'lg' })}
        singleClick
        onPress={accept}
        {...props}
      >
        {withDefaultContent(props, t('consentStart'))}
      </PressButton>
    );
  },
);
