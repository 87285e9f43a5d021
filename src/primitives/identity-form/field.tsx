'use client';
import type { ChangeEvent } from 'react';
import { MAX_FIELD_LENGTH, type FieldProblem } from '../../core/gates/fields';
import type { IdentityField } from '../../core/gates/types';
import type { Labels } from '../../i18n/en';
import { FieldError, NO_FORM } from '../../internal/elements/gate-layout';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { inputStyles, onEnter } from './controls';
import { ChevronDownIcon } from '../../internal/elements/icons';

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

interface FieldProps {
  id: string;
  field: IdentityField;
  value: string;
  problem?: FieldProblem;
  isFirst: boolean;
  onChange: (value: string) => void;
  onLeave: () => void;
  onSubmit: () => void;
}

export function Field({ id, field, value, problem, isFirst, onChange, onLeave, onSubmit }: FieldProps) {
  const { slot } = useSlots();
  const t = useLabels();
  const { name, required, type = 'text', options, placeholder, autoComplete } = field;
  const builtIn = BUILT_IN_LABELS.get(name);
  const shared = {
    id,
    name,
    value,
    autoComplete,
    form: NO_FORM,
    'aria-required': required || undefined,
    'aria-invalid': problem ? true : undefined,
    'aria-describedby': problem && `${id}-error`,
    'data-confab-autofocus': isFirst ? '' : undefined,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => onChange(event.target.value),
    onBlur: onLeave,
    ...slot('fieldInput', inputStyles({ kind: options ? 'list' : 'text', invalid: Boolean(problem) })),
  };

  return (
    <div {...slot('field')}>
      <div {...part('cf:mb-1.5 cf:flex cf:items-baseline cf:justify-between cf:gap-2')}>
        <label htmlFor={id} {...slot('fieldLabel', 'cf:text-sm cf:font-medium')}>
          {field.label ?? (builtIn ? t(builtIn) : name)}
        </label>
        {!required && <span {...part('cf:text-xs cf:text-text-muted')}>{t('fieldOptional')}</span>}
      </div>
      {options ? (
        <div {...part('cf:relative')}>
          <select {...shared}>
            <option value="" {...part()}>
              {placeholder}
            </option>
            {options.map((option) => (
              <option key={option} value={option} {...part()}>
                {option}
              </option>
            ))}
          </select>
          <ChevronDownIcon
            aria-hidden
            {...part(
              'cf:pointer-events-none cf:absolute cf:inset-y-0 cf:inset-e-3 cf:my-auto cf:size-4 cf:text-text-muted',
            )}
          />
        </div>
      ) : (
        <input
          {...shared}
          // Chromium rewrites the value of an email input: it drops spaces and turns other scripts into Punycode.
          type={type === 'email' ? 'text' : type}
          inputMode={type}
          placeholder={placeholder}
          dir={type === 'text' ? (value ? 'auto' : undefined) : 'ltr'}
          spellCheck={false}
          autoCapitalize={type === 'text' ? undefined : 'off'}
          autoCorrect="off"
          onKeyDown={onEnter(onSubmit)}
        />
      )}
      <FieldError id={`${id}-error`}>
        {problem &&
          ('message' in problem
            ? problem.message
            : t(PROBLEM_LABELS[problem.kind], { max: MAX_FIELD_LENGTH }))}
      </FieldError>
    </div>
  );
}
