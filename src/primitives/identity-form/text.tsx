'use client';
import { forwardRef } from 'react';
import { GateText } from '../../internal/elements/gate-parts';
import type { PartProps } from '../../internal/elements/part-element';
import { useIdentity } from './context';

export type IdentityFormTextProps = PartProps<'div'>;

/** The text under the heading. In the code step, the default text says where the code went. */
export const IdentityFormText = forwardRef<HTMLDivElement, IdentityFormTextProps>(
  function IdentityFormText(props, ref) {
    useIdentity('<IdentityFormText>');
    return <GateText ref={ref} {...props} />;
  },
);
