'use client';
import { forwardRef } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { useLabels } from '../../react/hooks/use-labels';
import { useSettings } from '../../react/provider/settings';
import { useIdentity } from './context';

function clock(seconds: number, locale: string): string {
  const minutes = Math.floor(seconds / 60).toLocaleString(locale);
  return `${minutes}:${(seconds % 60).toLocaleString(locale, { minimumIntegerDigits: 2 })}`;
}

export type IdentityFormResendProps = PartProps<'button'>;

/** The button that asks for another code, in the code step. It counts down until another may be sent. */
export const IdentityFormResend = forwardRef<HTMLButtonElement, IdentityFormResendProps>(
  function IdentityFormResend(props, ref) {
    const { step, resendIn, resend } = useIdentity('<IdentityFormResend>').state;
    const t = useLabels();
    const { locale = 'en' } = useSettings();
    if (step !== 'code') return null;
    return (
      <PressButton
        ref={ref}
        slotName="resendButton"
        aria-disabled={resendIn > 0 || undefined}
        look={`${buttonStyles({ tone: resendIn ? 'waiting' : 'link' })} cf:tabular-nums`}
        onPress={resend}
        {...props}
      >
        {withDefaultContent(
          props,
          resendIn ? t('codeResendIn', { time: clock(resendIn, locale) }) : t('codeResend'),
        )}
      </PressButton>
    );
  },
);
