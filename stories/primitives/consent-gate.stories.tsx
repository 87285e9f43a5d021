import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ConsentGate,
  ConsentGateAccept,
  ConsentGateCheckbox,
  ConsentGateDecline,
  ConsentGateError,
  ConsentGatePolicyLink,
  ConsentGateRoot,
  ConsentGateText,
  ConsentGateTitle,
  MessageList,
} from 'confab-ui';
import { expect, fn } from 'storybook/test';
import { inChatFrame } from '../support/decorators';
import '../support/own-cards.css';

const meta = {
  title: 'Primitives/ConsentGate',
  component: ConsentGate,
  tags: ['autodocs'],
  args: {
    privacyUrl: 'https://example.com/privacy',
    onGrant: fn(),
    onDecline: fn(),
    children: <MessageList messages={[]} />,
  },
  argTypes: { title: { control: 'text' }, description: { control: 'text' } },
  decorators: [inChatFrame],
} satisfies Meta<typeof ConsentGate>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const BoxNotTicked: Story = {
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Start chat' }));
    await expect(canvas.getByRole('checkbox')).toHaveAccessibleDescription('Tick the box to start.');
    await expect(canvas.getByRole('checkbox')).toHaveFocus();
    await expect(args.onGrant).not.toHaveBeenCalled();
  },
};

export const Granted: Story = {
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('checkbox'));
    await userEvent.click(canvas.getByRole('button', { name: 'Start chat' }));
    await expect(args.onGrant).toHaveBeenCalledOnce();
    await expect(canvas.getByRole('log')).toBeVisible();
  },
};

export const Declined: Story = {
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'No, thanks' }));
    await expect(args.onDecline).toHaveBeenCalledOnce();
    await expect(canvas.getByRole('button', { name: 'Review again' })).toHaveFocus();
  },
};

export const OwnWords: Story = {
  args: {
    title: 'Your privacy',
    description: 'Messages go to our support desk, and are deleted after 30 days.',
  },
};

/** A design of one's own, from the parts. Both boxes must be ticked. */
export const FromParts: Story = {
  render: ({ children, ...args }) => (
    <ConsentGateRoot {...args} whenGranted={children} asChild>
      <section className="own-notice">
        <ConsentGateTitle asChild>
          <h2>Two things first</h2>
        </ConsentGateTitle>
        <ConsentGateText asChild>
          <p>
            We keep this chat for 30 days.{' '}
            <ConsentGatePolicyLink asChild>
              <a href={args.privacyUrl}>Read why</a>
            </ConsentGatePolicyLink>
          </p>
        </ConsentGateText>
        <label>
          <ConsentGateCheckbox asChild>
            <input type="checkbox" />
          </ConsentGateCheckbox>
          You may store my messages
        </label>
        <label>
          <ConsentGateCheckbox asChild>
            <input type="checkbox" />
          </ConsentGateCheckbox>
          I am 16 or older
        </label>
        <ConsentGateError asChild>
          <p className="own-problem">We need a yes to both.</p>
        </ConsentGateError>
        <footer>
          <ConsentGateAccept asChild>
            <button className="own-main">Let’s talk</button>
          </ConsentGateAccept>
          <ConsentGateDecline asChild>
            <button>No</button>
          </ConsentGateDecline>
        </footer>
      </section>
    </ConsentGateRoot>
  ),
  play: async ({ canvas, userEvent, args }) => {
    await expect(canvas.getByRole('group', { name: 'Two things first' })).toHaveAccessibleDescription(
      /30 days/,
    );
    await userEvent.click(canvas.getByLabelText('You may store my messages'));
    await userEvent.click(canvas.getByRole('button', { name: 'Let’s talk' }));
    await expect(canvas.getByLabelText('I am 16 or older')).toHaveFocus();
    await expect(canvas.getByLabelText('I am 16 or older')).toHaveAccessibleDescription(
      'We need a yes to both.',
    );
    await expect(args.onGrant).not.toHaveBeenCalled();
    await expect(canvas.queryByRole('log')).toBeNull();
  },
};
