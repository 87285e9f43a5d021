'use client';
import { forwardRef, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { GateLayout } from '../../internal/elements/gate-layout';
import { UserIcon, VerifyIcon } from '../../internal/elements/icons';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { useIdentityForm } from './context';
import { IdentityFormChangeEmail } from './change-email';
import { IdentityFormCode } from './code';
import { IdentityFormError } from './error';
import { IdentityFormField } from './field';
import { IdentityFormResend } from './resend';
import { IdentityFormRoot, type IdentityFormSource } from './root';
import { IdentityFormSubmit } from './submit';
import { IdentityFormText } from './text';
import { IdentityFormTitle } from './title';

export interface IdentityFormProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'title' | 'onSubmit'>, IdentityFormSource, SlotProps {
  /** The heading of the first step. */
  title?: ReactNode;
  /** The text under the heading. */
  description?: ReactNode;
}

function Content({ title, description }: Pick<IdentityFormProps, 'title' | 'description'>) {
  const { slot } = useSlots();
  const { step, fields } = useIdentityForm();
  if (step === 'details') {
    return (
      <GateLayout
        Icon={UserIcon}
        title={<IdentityFormTitle>{title}</IdentityFormTitle>}
        text={<IdentityFormText>{description}</IdentityFormText>}
      >
        {fields.map(({ name }) => (
          <IdentityFormField key={name} name={name} />
        ))}
        <div {...part('cf:flex cf:flex-col cf:pt-1 cf:text-center')}>
          <IdentityFormSubmit />
          <IdentityFormError />
        </div>
      </GateLayout>
    );
  }
  return (
    <GateLayout Icon={VerifyIcon} title={<IdentityFormTitle />} text={<IdentityFormText />}>
      <div {...slot('field', 'cf:text-center')}>
        <IdentityFormCode />
        <IdentityFormError />
      </div>
      <IdentityFormSubmit />
      <div {...part('cf:-mt-1 cf:flex cf:flex-wrap cf:justify-center cf:gap-1')}>
        <IdentityFormResend />
        <IdentityFormChangeEmail />
      </div>
    </GateLayout>
  );
}

/** Asks who the user is and, if need be, for the code that was emailed to them. Then it shows its children. */
export const IdentityForm = forwardRef<HTMLDivElement, IdentityFormProps>(function IdentityForm(
  { title, description, children, ...props },
  ref,
) {
  return (
    <IdentityFormRoot ref={ref} whenDone={children} {...props}>
      <Content title={title} description={description} />
    </IdentityFormRoot>
  );
});
