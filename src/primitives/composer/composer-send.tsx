'use client';
import { forwardRef } from 'react';
import type { PartProps } from '../../internal/elements/part-element';
import { ActionButton } from './action-button';
import { useComposerContext } from './composer-context';
import { useOffersSend } from './use-offers-send';

export interface ComposerSendProps extends PartProps<'button'> {
  /** Keeps it as Send during a reply. This is the default if there is a `ComposerStop`. */
  sendOnly?: boolean;
}

/** Sends the message. During a reply it is Stop, unless `whileBusy` allows sending and there is a message. Its `data-state` is `idle`, `ready` or `busy`. */
export const ComposerSend = forwardRef<HTMLButtonElement, ComposerSendProps>(function ComposerSend(
  { sendOnly, ...props },
  ref,
) {
  const { state, wiring } = useComposerContext('<ComposerSend>');
  const staysSend = useOffersSend(state) || wiring.hasStop;
  return <ActionButton ref={ref} {...props} stops={state.busy && !(sendOnly ?? staysSend)} />;
});
