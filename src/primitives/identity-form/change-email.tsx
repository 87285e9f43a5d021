'use client';
import { forwardRef } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { useLabels } from '../../react/hooks/use-labels';
import { useIdentity } from './context';

export type IdentityFormChangeEmailProps = PartProps<'button'>;

/** The button that goes back from the code step to the details. */
export const IdentityFormChangeEmail = forwardRef<HTMLButtonElement, IdentityFormChangeEmailProps>(
  function IdentityFormChangeEmail(props, ref) {
    const { step, changeEmail } = useIdentity('<IdentityFormChangeEmail>').state;
    const t = useLabels();
    if (step !== 'code') return null;
    return (
      <PressButton
        ref={ref}
        slotName="changeEmailButton"
        look={buttonStyles({ tone: 'link' })}
        onPress={changeEmail}
        {...props}
      >
        {withDefaultContent(props, t('codeChangeEmail'))}
      </PressButton>
    );
  },
);
