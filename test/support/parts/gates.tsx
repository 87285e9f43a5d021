import {
  ConsentGateCheckbox,
  ConsentGateRoot,
  IdentityFormField,
  IdentityFormRoot,
  useConsentGate,
  useIdentityForm,
} from 'confab-ui';
import { useEffect } from 'react';

/** Calls one action of a hook as it mounts, to reach the state in which a part shows. */
function Act({ hook: useActions, action }) {
  const actions = useActions();
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => void actions[action](), []);
  return null;
}

const inGate = (before) => (child) => (
  <ConsentGateRoot granted={false} privacyUrl="/privacy">
    {before}
    {child}
  </ConsentGateRoot>
);
const inForm = (step, before) => (child) => (
  <IdentityFormRoot step={step}>
    {before}
    {child}
  </IdentityFormRoot>
);
const inField = (child) => inForm('details')(<IdentityFormField name="name">{child}</IdentityFormField>);

export default {
  ConsentGateAccept: ['submitButton', {}, inGate()],
  ConsentGateCheckbox: ['consentCheckbox', {}, inGate()],
  ConsentGateDecline: ['declineButton', {}, inGate()],
  ConsentGateError: [
    'fieldError',
    {},
    inGate(
      <>
        <ConsentGateCheckbox />
        <Act hook={useConsentGate} action="accept" />
      </>,
    ),
  ],
  ConsentGatePolicyLink: ['', {}, inGate()],
  ConsentGateReview: ['', {}, inGate(<Act hook={useConsentGate} action="decline" />)],
  ConsentGateRoot: ['consentGate', { granted: false }],
  ConsentGateText: ['gateText', {}, inGate()],
  ConsentGateTitle: ['gateTitle', {}, inGate()],
  IdentityFormChangeEmail: ['changeEmailButton', {}, inForm('code')],
  IdentityFormCode: ['codeInput', {}, inForm('code')],
  IdentityFormError: ['fieldError', {}, inForm('code', <Act hook={useIdentityForm} action="submit" />)],
  IdentityFormField: ['field', { name: 'name' }, inForm('details')],
  IdentityFormInput: ['fieldInput', {}, inField],
  IdentityFormLabel: ['fieldLabel', {}, inField],
  IdentityFormResend: ['resendButton', {}, inForm('code')],
  IdentityFormRoot: ['identityForm', { step: 'details' }],
  IdentityFormSubmit: ['submitButton', {}, inForm('details')],
  IdentityFormText: ['gateText', {}, inForm('details')],
  IdentityFormTitle: ['gateTitle', {}, inForm('details')],
};
