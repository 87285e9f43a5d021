'use client';
import { forwardRef } from 'react';
import { GateError } from '../../internal/elements/gate-parts';
import type { PartProps } from '../../internal/elements/part-element';
import { useIdentity } from './context';

export type IdentityFormErrorProps = PartProps<'p'>;

/** Says why a step failed, or that a new code was sent. If you leave this part out, that shows at the end of the form. */
export const IdentityFormError = forwardRef<HTMLParagraphElement, IdentityFormErrorProps>(
  function IdentityFormError(props, ref) {
    useIdentity('<IdentityFormError>');
    return <GateError ref={ref} {...props} />;
  },
);
