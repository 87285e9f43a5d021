'use client';
import { forwardRef, useRef, type ReactNode } from 'react';
import type { Identity } from '../../core/contract';
import { isolate } from '../../i18n/isolate';
import { resolveFields, type FieldValues } from '../../core/gates/fields';
import type { IdentityOptions } from '../../core/gates/types';
import { identityOptions } from '../../core/gates/user';
import { ErrorText } from '../../internal/elements/error-text';
import { GateRoot } from '../../internal/elements/gate-parts';
import type { PartProps } from '../../internal/elements/part-element';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { IdentityContext, type IdentityFormState } from './context';
import { useAttempt } from './use-attempt';
import { useCodeStep } from './use-code-step';
import { useDetailsStep } from './use-details-step';

const DEFAULT_RESEND_AFTER = 30;

export interface IdentityFormSource extends Pick<IdentityOptions, 'fields'> {
  /** At `done` the gate is passed. Under a provider it follows the chat, as do `fields`, `defaultValues` and `resendAfter`. */
  step?: 'details' | 'code' | 'done';
  /** What the fields start with, by name. The code step shows its `email` as the address that the code went to. */
  defaultValues?: FieldValues;
  /** Seconds before another code can be asked for. Default 30. */
  resendAfter?: number;
  /** Called with the details, in place of the provider's action. Reject with a `ChatError` to show why it failed. */
  onSubmit?: (values: Record<string, string>) => unknown;
  /** Called with the code, in place of the provider's action. Reject with a `ChatError` to show why it failed. */
  onVerify?: (code: string) => unknown;
  /** Called for another code, in place of the provider's action. Reject with a `ChatError` to show why it failed. */
  onResend?: () => unknown;
  /** Called to go back to the form, in place of the provider's action. */
  onChangeEmail?: () => void;
}

export interface IdentityFormRootProps extends Omit<PartProps<'div'>, 'onSubmit'>, IdentityFormSource {
  /** What the form guards. It is drawn in the form's place, and only once the last step is passed. */
  whenDone?: ReactNode;
}

type StepProps = Omit<IdentityFormRootProps, 'whenDone'> & Pick<IdentityFormState, 'step'>;

function valuesOf({ attributes, name, email, phone, company }: Identity = {}): FieldValues {
  const known = Object.entries({ ...attributes, name, email, phone, company });
  return Object.fromEntries(known.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

const Step = forwardRef<HTMLDivElement, StepProps>(function Step(
  {
    step,
    fields: ownFields,
    defaultValues,
    resendAfter,
    onSubmit,
    onVerify,
    onResend,
    onChangeEmail,
    ...props
  },
  forwardedRef,
) {
  const t = useLabels();
  const box = useRef<HTMLDivElement>(null);
  const ref = useMergedRef(box, forwardedRef);
  const chat = useOptionalChat();
  const identity = useOptionalChatSelector(({ getState }) => getState().identity);
  const options = identityOptions({
    identity: useOptionalChatSelector(({ getOptions }) => getOptions().identity),
  });
  const isCode = step === 'code';
  const fields = resolveFields({ ...options, ...(ownFields && { fields: ownFields }) });
  const initialValues = defaultValues ?? valuesOf(identity);
  const attempts = useAttempt();
  const details = useDetailsStep(
    { fields, initialValues, onSubmit: (values) => (onSubmit ?? chat?.submitIdentity)?.(values) },
    attempts,
    box,
  );
  const code = useCodeStep(
    {
      resendAfter: isCode ? (resendAfter ?? options?.verify?.resendAfter ?? DEFAULT_RESEND_AFTER) : 0,
      onVerify: (typed) => (onVerify ?? chat?.verifyCode)?.(typed),
      onResend: () => (onResend ?? chat?.resendCode)?.(),
    },
    attempts,
  );

  const state: IdentityFormState = {
    step,
    fields,
    values: isCode ? initialValues : details.typed,
    isBusy: Boolean(attempts.busy),
    error: attempts.error,
    resendIn: code.wait,
    setValue: details.setValue,
    setCode: code.take,
    submit: isCode ? code.submit : details.submit,
    resend: code.resend,
    changeEmail: () => (onChangeEmail ?? chat?.editIdentity)?.(),
  };
  const error = attempts.error ? (
    <ErrorText error={attempts.error} />
  ) : (
    code.note === 'codeIncomplete' && t(code.note)
  );
  const words = isCode
    ? {
        title: t('codeTitle'),
        // The isolates keep the address in one piece inside a right-to-left sentence.
        text: t('codeText', { email: isolate(initialValues.email ?? '') }),
        status: code.note === 'codeResent' ? t(code.note) : '',
      }
    : { title: t('identityTitle'), text: t(options?.verify ? 'identityTextVerify' : 'identityText') };
  return (
    <IdentityContext.Provider value={{ state, details, code }}>
      <GateRoot ref={ref} slotName="identityForm" words={{ ...words, error }} data-step={step} {...props} />
    </IdentityContext.Provider>
  );
});

/** The box of an identity form. It holds the parts of both steps, and draws `whenDone` instead once they are passed. */
export const IdentityFormRoot = forwardRef<HTMLDivElement, IdentityFormRootProps>(function IdentityFormRoot(
  { step: ownStep, whenDone, ...props },
  ref,
) {
  const gate = useOptionalChatSelector(({ getState }) => getState().gate);
  // Changes on a reset, which must also empty the fields.
  const threadId = useOptionalChatSelector(({ getState }) => getState().threadId);
  const hasChat = Boolean(useOptionalChat());
  const step =
    ownStep ?? (!hasChat || gate === 'identity' ? 'details' : gate === 'verification' ? 'code' : 'done');
  if (step === 'done') return gate === 'consent' && !ownStep ? null : whenDone;
  return <Step key={step === 'code' ? step : threadId} ref={ref} step={step} {...props} />;
});
