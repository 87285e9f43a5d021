'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useField } from './context';

export type IdentityFormLabelProps = PartProps<'label'>;

/** The label of the field that it is in. */
export const IdentityFormLabel = forwardRef<HTMLLabelElement, IdentityFormLabelProps>(
  function IdentityFormLabel(props, ref) {
    const { label, inputId } = useField('<IdentityFormLabel>');
    return (
      <PartElement
        as="label"
        ref={ref}
        slotName="fieldLabel"
        htmlFor={inputId}
        look="cf:text-sm cf:font-medium"
        {...props}
      >
        {withDefaultContent(props, label)}
      </PartElement>
    );
  },
);
