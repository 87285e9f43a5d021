'use client';
import { forwardRef } from 'react';
import { GateTitle } from '../../internal/elements/gate-parts';
import type { PartProps } from '../../internal/elements/part-element';
import { useIdentity } from './context';

export type IdentityFormTitleProps = PartProps<'h3'>;

/** The heading, which also names the form. By default it changes with the step. */
export const IdentityFormTitle = forwardRef<HTMLHeadingElement, IdentityFormTitleProps>(
  function IdentityFormTitle(props, ref) {
    useIdentity('<IdentityFormTitle>');
    return <GateTitle ref={ref} {...props} />;
  },
);
