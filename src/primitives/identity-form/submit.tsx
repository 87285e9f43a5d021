'use client';
import { forwardRef } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import { LoadingIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { composeHandlers } from '../../internal/hooks/parts';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useIdentity } from './context';

export type IdentityFormSubmitProps = PartProps<'button'>;

/** The button that sends the details or the code, whichever the step asks for. */
export const IdentityFormSubmit = forwardRef<HTMLButtonElement, IdentityFormSubmitProps>(
  function IdentityFormSubmit({ onMouseDown, ...props }, ref) {
    const { step, isBusy, submit } = useIdentity('<IdentityFormSubmit>').state;
    const t = useLabels();
    return (
      <PressButton
        ref={ref}
        slotName="submitButton"
        aria-disabled={isBusy || undefined}
        aria-busy={isBusy || undefined}
        look={buttonStyles({ tone: 'primary', size: 'lg' })}
        onPress={submit}
        {...props}
        // A field that is checked as it loses focus would move this button out from under the click.
        onMouseDown={composeHandlers(onMouseDown, (event) => event.preventDefault())}
      >
        {withDefaultContent(
          props,
          <>
            {isBusy && <LoadingIcon aria-hidden {...part('cf:size-4 cf:animate-spin')} />}
            {t(step === 'code' ? 'codeSubmit' : 'identitySubmit')}
          </>,
        )}
      </PressButton>
    );
  },
);
