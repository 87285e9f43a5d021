'use client';
import { forwardRef } from 'react';
import { GateText } from '../../internal/elements/gate-parts';
import type { PartProps } from '../../internal/elements/part-element';
import { useConsent } from './context';

export type ConsentGateTextProps = PartProps<'div'>;

/** What the user is asked to agree to. By default it changes when they decline. */
export const ConsentGateText = forwardRef<HTMLDivElement, ConsentGateTextProps>(
  function ConsentGateText(props, ref) {
    useConsent('<ConsentGateText>');
    return <GateText ref={ref} {...props} />;
  },
);
