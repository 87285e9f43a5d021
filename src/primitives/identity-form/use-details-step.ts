'use client';
import { useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { readFields, type FieldValues } from '../../core/gates/fields';
import type { IdentityField } from '../../core/gates/types';
import type { Attempts } from './use-attempt';

interface DetailsStepOptions {
  fields: readonly IdentityField[];
  initialValues: FieldValues;
  onSubmit: (values: Record<string, string>) => unknown;
}

function missingField(name: string): never {
  throw new Error(
    `The identity form needs "${name}", but has no input for it. Add <IdentityFormField name="${name}" />, or take it out of \`fields\`.`,
  );
}

/** What is typed in the fields, what is wrong with it, and sending it. */
export function useDetailsStep(
  { fields, initialValues, onSubmit }: DetailsStepOptions,
  { attempt }: Attempts,
  box: RefObject<HTMLElement | null>,
) {
  const [typed, setTyped] = useState(initialValues);
  // A field is judged once it has been left with something in it, or the form has been submitted.
  const [judged, setJudged] = useState<readonly string[]>([]);
  const { values, problems } = readFields(fields, typed);

  function submit() {
    const [firstProblem] = problems.keys();
    if (firstProblem === undefined) return void attempt(() => onSubmit(values));
    // Drawn first, so that a screen reader finds the error on the field as it gets the focus.
    flushSync(() => setJudged(fields.map(({ name }) => name)));
    const invalid = box.current?.querySelector<HTMLElement>('[data-confab="field"][data-invalid]');
    if (!invalid) return void attempt(() => missingField(firstProblem));
    (
      invalid.querySelector<HTMLElement>('[aria-invalid="true"]') ??
      invalid.querySelector<HTMLElement>('input, button')
    )?.focus();
  }

  return {
    typed,
    submit,
    problemOf: (name: string) => (judged.includes(name) ? problems.get(name) : undefined),
    setValue: (name: string, value: string) => setTyped((now) => ({ ...now, [name]: value })),
    leave: (name: string) => typed[name] && setJudged((now) => [...now, name]),
  };
}
