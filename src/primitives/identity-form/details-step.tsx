'use client';
import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { readFields, type FieldValues } from '../../core/gates/fields';
import type { IdentityField } from '../../core/gates/types';
import { useFocusHandoff } from '../../internal/focus/focus';
import { ErrorText } from '../../internal/elements/error-text';
import { FieldError } from '../../internal/elements/gate-layout';
import { useLabels } from '../../react/hooks/use-labels';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { part } from '../../react/styling/use-slots';
import { SubmitButton } from './controls';
import { Field } from './field';
import { useAttempt } from './use-attempt';

interface DetailsStepProps {
  id: string;
  fields: readonly IdentityField[];
  initialValues: FieldValues;
  onSubmit: (values: Record<string, string>) => unknown;
}

export function DetailsStep({ id, fields, initialValues, onSubmit }: DetailsStepProps) {
  const t = useLabels();
  const box = useRef<HTMLDivElement>(null);
  const ref = useMergedRef(box, useFocusHandoff<HTMLDivElement>());
  const [typed, setTyped] = useState(initialValues);
  // A field is judged once it has been left with something in it, or the form has been submitted.
  const [judged, setJudged] = useState<readonly string[]>([]);
  const { busy, error, attempt } = useAttempt();
  const { values, problems } = readFields(fields, typed);

  function submit() {
    if (!problems.size) return void attempt(() => onSubmit(values));
    // Drawn first, so that a screen reader finds the error on the field as it gets the focus.
    flushSync(() => setJudged(fields.map(({ name }) => name)));
    box.current?.querySelector<HTMLElement>('[aria-invalid]')?.focus();
  }

  return (
    <div ref={ref} {...part('cf:flex cf:flex-col cf:gap-4')}>
      {fields.map((field, index) => (
        <Field
          key={field.name}
          id={`${id}-${index}`}
          field={field}
          isFirst={index === 0}
          value={typed[field.name] ?? ''}
          problem={judged.includes(field.name) ? problems.get(field.name) : undefined}
          onChange={(value) => setTyped((now) => ({ ...now, [field.name]: value }))}
          onLeave={() => typed[field.name] && setJudged((now) => [...now, field.name])}
          onSubmit={submit}
        />
      ))}
      <div {...part('cf:flex cf:flex-col cf:pt-1 cf:text-center')}>
        <SubmitButton busy={busy} onClick={submit}>
          {t('identitySubmit')}
        </SubmitButton>
        <FieldError id={`${id}-error`} alert>
          {error && <ErrorText error={error} />}
        </FieldError>
      </div>
    </div>
  );
}
