'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useStepsRoot } from './context';

export type StepsLabelProps = PartProps<'span'>;

/** The current step while the work runs, and afterwards how long it took. */
export const StepsLabel = forwardRef<HTMLSpanElement, StepsLabelProps>(function StepsLabel(props, ref) {
  const { label } = useStepsRoot('<StepsLabel>').state;
  return (
    <PartElement as="span" ref={ref} slotName="stepsLabel" dir="auto" look="cf:truncate" {...props}>
      {withDefaultContent(props, label)}
    </PartElement>
  );
});
