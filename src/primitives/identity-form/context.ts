'use client';
import { createContext } from 'react';
import type { ChatError } from '../../core/errors';
import type { FieldValues } from '../../core/gates/fields';
import type { IdentityField } from '../../core/gates/types';
import { useRootContext } from '../../internal/hooks/parts';
import type { ReportId } from '../../internal/hooks/use-reported-id';
import type { useCodeStep } from './use-code-step';
import type { useDetailsStep } from './use-details-step';

export interface IdentityFormState {
  /** The form for the user's details, or the one for the emailed code. */
  step: 'details' | 'code';
  /** The fields that the form asks for. */
  fields: readonly IdentityField[];
  /** What is in them, by name, as it was typed. */
  values: FieldValues;
  /** A request is under way. */
  isBusy: boolean;
  /** Why the last one failed. */
  error?: ChatError;
  /** Seconds until another code can be asked for. */
  resendIn: number;
  /** Changes a field, for a control that is not an input. */
  setValue: (name: string, value: string) => void;
  /** Changes the code. A whole code is checked at once. */
  setCode: (code: string) => void;
  /** Checks and sends the step's details or code. */
  submit: () => void;
  /** Asks for another code, once `resendIn` is 0. */
  resend: () => void;
  /** Goes back to the details. */
  changeEmail: () => void;
}

interface IdentityContextValue {
  state: IdentityFormState;
  details: ReturnType<typeof useDetailsStep>;
  code: ReturnType<typeof useCodeStep>;
}

interface FieldContextValue {
  field: IdentityField;
  label: string;
  inputId: string;
  reportInputId: ReportId;
  /** Missing while the field shows no error. */
  errorId?: string;
}

export const IdentityContext = createContext<IdentityContextValue | undefined>(undefined);

export const FieldContext = createContext<FieldContextValue | undefined>(undefined);

export const useIdentity = (user: string) => useRootContext(IdentityContext, user, '<IdentityFormRoot>');

export const useField = (user: string) => useRootContext(FieldContext, user, '<IdentityFormField>');

/** The step and state of the `IdentityFormRoot` around it, and its actions. */
export const useIdentityForm = (): IdentityFormState => useIdentity('useIdentityForm()').state;
