'use client';
import { forwardRef } from 'react';
import { GateTitle } from '../../internal/elements/gate-parts';
import type { PartProps } from '../../internal/elements/part-element';
import { useConsent } from './context';

export type ConsentGateTitleProps = PartProps<'h3'>;

/** The heading, which also names the gate. By default it changes when the user declines. */
export const ConsentGateTitle = forwardRef<HTMLHeadingElement, ConsentGateTitleProps>(
  function ConsentGateTitle(props, ref) {
    useConsent('<ConsentGateTitle>');
    return <GateTitle ref={ref} {...props} />;
  },
);
