'use client';
import { forwardRef, useId, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import type { Identity } from '../../core/contract';
import { resolveFields, type FieldValues } from '../../core/gates/fields';
import { identityOptions } from '../../core/gates/user';
import type { IdentityOptions } from '../../core/gates/types';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { GATE_ROOT, gateAria, GateLayout } from '../../internal/elements/gate-layout';
import { useLabels } from '../../react/hooks/use-labels';
import { useSlots, type SlotProps } from '../../react/styling/use-slots';
import { CodeStep } from './code-step';
import { DetailsStep } from './details-step';
import { UserIcon, VerifyIcon } from '../../internal/elements/icons';

const DEFAULT_RESEND_AFTER = 30;

type Step = 'details' | 'code' | 'done';

export interface IdentityFormProps
  extends
    Omit<ComponentPropsWithoutRef<'div'>, 'title' | 'onSubmit'>,
    Pick<IdentityOptions, 'fields'>,
    SlotProps {
  /** `done` shows the children. Under a provider it follows the chat, as do `fields`, `defaultValues` and `resendAfter`. */
  step?: Step;
  /** What the fields start with, by name. Its `email` is also where the code is said to have gone. */
  defaultValues?: FieldValues;
  /** Seconds before another code can be asked for. Default 30. */
  resendAfter?: number;
  /** Each of these four is called in place of the provider's action. Reject with a `ChatError` to show why it failed. */
  onSubmit?: (values: Record<string, string>) => unknown;
  /** Called with the code. */
  onVerify?: (code: string) => unknown;
  /** Called for another code. */
  onResend?: () => unknown;
  /** Called to go back to the form. */
  onChangeEmail?: () => void;
  /** The heading of the first step. */
  title?: ReactNode;
  /** The text under the heading. */
  description?: ReactNode;
}

function valuesOf({ attributes, name, email, phone, company }: Identity = {}): FieldValues {
  const known = Object.entries({ ...attributes, name, email, phone, company });
  return Object.fromEntries(known.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

/** Asks who the user is and, if need be, for the code that was emailed to them. Then it shows its children. */
export const IdentityForm = forwardRef<HTMLDivElement, IdentityFormProps>(function IdentityForm(
  {
    step: ownStep,
    fields,
    defaultValues,
    resendAfter,
    onSubmit,
    onVerify,
    onResend,
    onChangeEmail,
    title,
    description,
    classNames,
    children,
    ...props
  },
  ref,
) {
  const { root } = useSlots(classNames);
  const t = useLabels();
  const id = useId();
  const chat = useOptionalChat();
  const gate = useOptionalChatSelector(({ getState }) => getState().gate);
  const identity = useOptionalChatSelector(({ getState }) => getState().identity);
  // Changes on a reset, which must also empty the fields.
  const threadId = useOptionalChatSelector(({ getState }) => getState().threadId);
  const options = identityOptions({
    identity: useOptionalChatSelector(({ getOptions }) => getOptions().identity),
  });

  const step =
    ownStep ?? (!chat || gate === 'identity' ? 'details' : gate === 'verification' ? 'code' : 'done');
  if (step === 'done') return gate === 'consent' && !ownStep ? null : children;

  const values = defaultValues ?? valuesOf(identity);
  return (
    <div ref={ref} {...gateAria(id)} data-step={step} {...root('identityForm', GATE_ROOT, props)}>
      <AppliedSettings classNames={classNames}>
        {step === 'details' ? (
          <GateLayout
            id={id}
            Icon={UserIcon}
            title={title ?? t('identityTitle')}
            text={description ?? t(options?.verify ? 'identityTextVerify' : 'identityText')}
          >
            <DetailsStep
              key={threadId}
              id={id}
              fields={resolveFields({ ...options, ...(fields && { fields }) })}
              initialValues={values}
              onSubmit={(typed) => (onSubmit ?? chat?.submitIdentity)?.(typed)}
            />
          </GateLayout>
        ) : (
          // The isolates keep the address in one piece inside a right-to-left sentence.
          <GateLayout
            id={id}
            Icon={VerifyIcon}
            title={t('codeTitle')}
            text={t('codeText', { email: `\u2068${values.email ?? ''}\u2069` })}
          >
            <CodeStep
              id={id}
              resendAfter={resendAfter ?? options?.verify?.resendAfter ?? DEFAULT_RESEND_AFTER}
              onVerify={(code) => (onVerify ?? chat?.verifyCode)?.(code)}
              onResend={() => (onResend ?? chat?.resendCode)?.()}
              onChangeEmail={() => (onChangeEmail ?? chat?.editIdentity)?.()}
            />
          </GateLayout>
        )}
      </AppliedSettings>
    </div>
  );
});
