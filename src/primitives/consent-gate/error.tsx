'use client';
import { forwardRef } from 'react';
import { GateError } from '../../internal/elements/gate-parts';
import type { PartProps } from '../../internal/elements/part-element';
import { useConsent } from './context';

export type ConsentGateErrorProps = PartProps<'p'>;

/** Says that a box must be ticked. If you leave this part out, the error shows at the end of the gate. */
export const ConsentGateError = forwardRef<HTMLParagraphElement, ConsentGateErrorProps>(
  function ConsentGateError(props, ref) {
    useConsent('<ConsentGateError>');
    return <GateError ref={ref} {...props} />;
  },
);
