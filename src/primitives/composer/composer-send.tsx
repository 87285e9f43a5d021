'use client';
import { forwardRef } from 'react';
import type { PartProps } from '../../internal/elements/part-element';
import { ActionButton } from './action-button';
import { useComposerContext } from './composer-context';

export interface ComposerSendProps extends PartProps<'button'> {
  /** It stays Send during a reply, and waits. That is the default beside a `ComposerStop`. */
  sendOnly?: boolean;
}

/** Sends the message, and is Stop during a reply unless `whileBusy` lets it send. Its `data-state` is `idle`, `ready` or `busy`. */
export const ComposerSend = forwardRef<HTMLButtonElement, ComposerSendProps>(function ComposerSend(
  { sendOnly, ...props },
  ref,
) {
  const { state, wiring } = useComposerContext('<ComposerSend>');
  return (
    <ActionButton
      ref={ref}
      {...props}
      stops={state.busy && !(sendOnly ?? (wiring.hasStop || state.canSend))}
    />
  );
});
