'use client';
import { forwardRef } from 'react';
import type { PartProps } from '../../internal/elements/part-element';
import { useFocusHandoff } from '../../internal/focus/focus';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useRegistration } from '../../internal/hooks/use-registry';
import { ActionButton } from './action-button';
import { useComposerContext } from './composer-context';
import { useOffersSend } from './use-offers-send';

export type ComposerStopProps = PartProps<'button'>;

/** Stops the reply, in a design that has both buttons. It is drawn only while a reply runs. */
export const ComposerStop = forwardRef<HTMLButtonElement, ComposerStopProps>(
  function ComposerStop(props, forwardedRef) {
    const { state, wiring } = useComposerContext('<ComposerStop>');
    const ref = useMergedRef(useFocusHandoff<HTMLButtonElement>(), forwardedRef);
    useRegistration(wiring.registerStop, true);
    return state.busy ? <ActionButton ref={ref} {...props} stops /> : null;
  },
);

/** Keeps Stop within reach while `whileBusy` has turned the one button back into Send. */
export function StopBesideSend() {
  const { state, wiring } = useComposerContext('<Composer>');
  const ref = useFocusHandoff<HTMLButtonElement>();
  const offersSend = useOffersSend(state);
  return state.busy && offersSend && !wiring.hasStop ? <ActionButton ref={ref} stops /> : null;
}
