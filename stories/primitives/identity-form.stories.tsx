import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ChatError,
  IdentityForm,
  IdentityFormChangeEmail,
  IdentityFormCode,
  IdentityFormError,
  IdentityFormField,
  IdentityFormInput,
  IdentityFormLabel,
  IdentityFormResend,
  IdentityFormRoot,
  IdentityFormSubmit,
  IdentityFormText,
  IdentityFormTitle,
  useIdentityForm,
} from 'confab-ui';
import { expect, fn } from 'storybook/test';
import { inChatFrame } from '../support/decorators';
import '../support/own-cards.css';

const meta = {
  title: 'Primitives/IdentityForm',
  component: IdentityForm,
  tags: ['autodocs'],
  args: { onSubmit: fn(), onVerify: fn(), onResend: fn(), onChangeEmail: fn() },
  argTypes: { title: { control: 'text' }, description: { control: 'text' } },
  decorators: [inChatFrame],
} satisfies Meta<typeof IdentityForm>;
export default meta;
type Story = StoryObj<typeof meta>;

const filled = { name: 'Customer', email: 'customer@example.com' };
const codeStep = { step: 'code', defaultValues: filled } as const;
const failsWith = (options: ConstructorParameters<typeof ChatError>[1]) => () =>
  Promise.reject(new ChatError('Scripted failure', options));

const submitting =
  (message: RegExp): Story['play'] =>
  async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getAllByRole('textbox')[0], '123456{Enter}');
    await expect(await canvas.findByRole('alert')).toHaveTextContent(message);
  };

export const Default: Story = {};

export const TidiesWhatIsTyped: Story = {
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.type(canvas.getByLabelText('Name'), ' 顧客 ');
    await userEvent.type(canvas.getByLabelText('Email'), ' customer+chat@Example.com {Enter}');
    await expect(args.onSubmit).toHaveBeenCalledWith({ name: '顧客', email: 'customer+chat@example.com' });
  },
};

export const MoreFields: Story = {
  args: {
    fields: [
      'email',
      'phone',
      { name: 'topic', label: 'Topic', options: ['Billing', 'Delivery'], required: true },
    ],
  },
  play: async ({ canvas }) => {
    await expect(canvas.getByLabelText('Email')).toHaveAttribute('inputmode', 'email');
    await expect(canvas.getByLabelText('Phone')).toHaveAttribute('autocomplete', 'tel');
  },
};

export const InlineErrors: Story = {
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.type(canvas.getByLabelText('Email'), 'customer@{Enter}');
    await expect(canvas.getByLabelText('Name')).toHaveFocus();
    await expect(canvas.getByLabelText('Email')).toHaveAccessibleDescription(/address like/);
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Sending: Story = {
  args: { defaultValues: filled, onSubmit: fn(() => new Promise(() => {})) },
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.dblClick(canvas.getByRole('button', { name: 'Continue' }));
    await expect(args.onSubmit).toHaveBeenCalledOnce();
  },
};

export const SendingRateLimited: Story = {
  args: { defaultValues: filled, onSubmit: failsWith({ code: 'rate-limited', retryAfter: 600 }) },
  play: submitting(/Try again in 10 minutes/),
};

export const Code: Story = {
  args: codeStep,
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: /Resend in 0:/ }));
    await expect(args.onResend).not.toHaveBeenCalled();
  },
};

export const PastedCode: Story = {
  args: codeStep,
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.type(canvas.getByLabelText('Code'), '99');
    await userEvent.paste('١٢٣-４５６ ');
    await expect(args.onVerify).toHaveBeenCalledWith('123456');
  },
};

export const WrongCode: Story = {
  args: { ...codeStep, onVerify: failsWith({ code: 'wrong-code' }) },
  play: submitting(/isn’t right/),
};

export const ExpiredCode: Story = {
  args: { ...codeStep, onVerify: failsWith({ code: 'expired-code' }) },
  play: submitting(/has expired/),
};

export const TooManyTries: Story = {
  args: { ...codeStep, onVerify: failsWith({ code: 'rate-limited' }) },
  play: submitting(/Too many/),
};

export const Resent: Story = {
  args: { ...codeStep, resendAfter: 1 },
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(await canvas.findByRole('button', { name: 'Resend code' }));
    await expect(await canvas.findByText('A new code is on its way.')).toBeVisible();
    await expect(args.onResend).toHaveBeenCalledOnce();
  },
};

function SignIn() {
  const isCode = useIdentityForm().step === 'code';
  return (
    <>
      <small>Step {isCode ? 2 : 1} of 2</small>
      <IdentityFormTitle asChild>
        <h2>{isCode ? 'Check your inbox' : 'Hello! Who are we talking to?'}</h2>
      </IdentityFormTitle>
      {isCode && <IdentityFormText />}
      {['name', 'email'].map((name) => (
        <IdentityFormField key={name} name={name}>
          <IdentityFormLabel />
          <IdentityFormInput asChild>
            <input />
          </IdentityFormInput>
        </IdentityFormField>
      ))}
      <IdentityFormCode asChild>
        <input />
      </IdentityFormCode>
      <IdentityFormError />
      <footer>
        <IdentityFormResend />
        <IdentityFormChangeEmail />
        <IdentityFormSubmit asChild>
          <button className="own-main">{isCode ? 'Start chatting' : 'Email me a code'}</button>
        </IdentityFormSubmit>
      </footer>
    </>
  );
}

/** A design of one's own, from the parts, with its own inputs. They are checked and tidied all the same. */
export const FromParts: Story = {
  render: (args) => (
    <IdentityFormRoot {...args} asChild>
      <section className="own-signin">
        <SignIn />
      </section>
    </IdentityFormRoot>
  ),
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.type(canvas.getByLabelText('Email'), 'sam@Example.com{Enter}');
    await expect(canvas.getByLabelText('Name')).toHaveFocus();
    await expect(canvas.getByLabelText('Name')).toBeInvalid();
    await userEvent.keyboard('Sam{Enter}');
    await expect(args.onSubmit).toHaveBeenCalledWith({ name: 'Sam', email: 'sam@example.com' });
  },
};
