'use client';
import { forwardRef } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import { useGateIds } from '../../internal/elements/gate-parts';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { useLabels } from '../../react/hooks/use-labels';
import { useConsent } from './context';

export type ConsentGateReviewProps = PartProps<'button'>;

/** The button that asks again. It shows after the user has declined. */
export const ConsentGateReview = forwardRef<HTMLButtonElement, ConsentGateReviewProps>(
  function ConsentGateReview(props, ref) {
    const { isDeclined, review } = useConsent('<ConsentGateReview>').state;
    const { textId } = useGateIds();
    const t = useLabels();
    if (!isDeclined) return null;
    return (
      <PressButton
        ref={ref}
        data-confab-autofocus=""
        aria-describedby={textId}
        look={`${buttonStyles()} cf:self-center`}
        onPress={review}
        {...props}
      >
        {withDefaultContent(props, t('consentReview'))}
      </PressButton>
    );
  },
);
