'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { usePlanRoot } from './context';

export type PlanTitleProps = PartProps<'div'>;

/** The plan's heading. */
export const PlanTitle = forwardRef<HTMLDivElement, PlanTitleProps>(function PlanTitle(props, ref) {
  const { title } = usePlanRoot('<PlanTitle>');
  return (
    <PartElement
      as="div"
      ref={ref}
      slotName="planTitle"
      dir="auto"
      look="cf:min-w-0 cf:font-medium cf:wrap-anywhere"
      {...props}
    >
      {withDefaultContent(props, title)}
    </PartElement>
  );
});
