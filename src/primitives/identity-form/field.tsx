'use client';
import { forwardRef, useId, useState } from 'react';
import { MAX_FIELD_LENGTH } from '../../core/gates/fields';
import type { Labels } from '../../i18n/en';
import { FieldError } from '../../internal/elements/gate-parts';
import { wrapContent } from '../../internal/elements/wrap-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { FieldContext, useIdentity } from './context';
import { IdentityFormInput } from './input';
import { IdentityFormLabel } from './label';

const BUILT_IN_LABELS = new Map<string, keyof Labels>([
  ['name', 'fieldName'],
  ['email', 'fieldEmail'],
  ['phone', 'fieldPhone'],
  ['company', 'fieldCompany'],
]);

const PROBLEM_LABELS = {
  required: 'fieldRequired',
  email: 'fieldInvalidEmail',
  tel: 'fieldInvalidPhone',
  'too-long': 'fieldTooLong',
} as const;

export interface IdentityFormFieldProps extends PartProps<'div'> {
  /** One of the names in the form's `fields`. */
  name: string;
}

/** One field of the first step, with its error at the end. By default it holds a label and an input. */
export const IdentityFormField = forwardRef<HTMLDivElement, IdentityFormFieldProps>(
  function IdentityFormField({ name, children, ...props }, ref) {
    const { state, details } = useIdentity('<IdentityFormField>');
    const t = useLabels();
    const id = useId();
    const [inputId = id, reportInputId] = useState<string>();
    if (state.step !== 'details') return null;
    const field = state.fields.find((each) => each.name === name);
    if (!field)
      throw new Error(
        `IdentityFormField has the name "${name}", which the form does not ask for. Add it to \`fields\`.`,
      );

    const builtIn = BUILT_IN_LABELS.get(name);
    const label = field.label ?? (builtIn ? t(builtIn) : name);
    const problem = details.problemOf(name);
    const errorId = problem && `${id}-error`;
    return (
      <FieldContext.Provider value={{ field, label, inputId, reportInputId, errorId }}>
        <PartElement
          as="div"
          ref={ref}
          slotName="field"
          data-name={name}
          data-invalid={problem && ''}
          {...props}
        >
          {wrapContent(props.asChild, children, (content) => (
            <>
              {content ?? (
                <>
                  <div {...part('cf:mb-1.5 cf:flex cf:items-baseline cf:justify-between cf:gap-2')}>
                    <IdentityFormLabel />
                    {!field.required && (
                      <span {...part('cf:text-xs cf:text-text-muted')}>{t('fieldOptional')}</span>
                    )}
                  </div>
                  <IdentityFormInput />
                </>
              )}
              {problem && (
                <FieldError id={errorId}>
                  {'message' in problem
                    ? problem.message
                    : t(PROBLEM_LABELS[problem.kind], { max: MAX_FIELD_LENGTH })}
                </FieldError>
              )}
            </>
          ))}
        </PartElement>
      </FieldContext.Provider>
    );
  },
);
