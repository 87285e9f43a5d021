import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bubble, type ChatErrorCode } from 'confab-ui';
import { expect, fn } from 'storybook/test';
import { PHONE } from '../../.storybook/modes';
import { GUIDE, NOON } from '../support/content';
import { inColumn } from '../support/decorators';

const reply = { role: 'assistant', content: 'Your order ships on **Friday**.', createdAt: NOON } as const;

const meta = {
  title: 'Primitives/Bubble',
  component: Bubble,
  tags: ['autodocs'],
  args: { message: reply },
  decorators: [inColumn],
} satisfies Meta<typeof Bubble>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  play: async ({ canvas }) => expect(canvas.getByText('Friday').tagName).toBe('STRONG'),
};

/** What a user types is never read as Markdown or HTML. */
export const User: Story = {
  args: { message: { role: 'user', content: 'Is **this** <b>bold</b>?\n  It is not.', createdAt: NOON } },
  play: async ({ canvas }) => expect(canvas.getByText(/Is \*\*this\*\* <b>bold<\/b>\?/)).toBeVisible(),
};

export const System: Story = {
  args: { message: { role: 'system', content: 'You are now talking to Support.' } },
};

export const LongAnswer: Story = { args: { message: { ...reply, content: GUIDE } } };

export const WithAuthor: Story = {
  render: (args) => (
    <>
      <Bubble
        {...args}
        message={{ role: 'user', content: 'When does it ship?' }}
        author={{ name: 'Customer' }}
      />
      <Bubble {...args} author={{ name: 'Support' }} />
    </>
  ),
};

export const BrokenAvatar: Story = {
  args: { author: { name: 'Support', avatar: 'data:image/png;base64,broken' } },
  play: async ({ canvas }) => expect(await canvas.findByText('S')).toBeVisible(),
};

export const Densities: Story = {
  render: (args) => (
    <>
      {(['comfortable', 'compact', 'tight'] as const).map((density) => (
        <Bubble
          key={density}
          {...args}
          density={density}
          message={{ ...reply, content: `This one is ${density}.` }}
        />
      ))}
    </>
  ),
};

export const TimeAndCopy: Story = {
  play: async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.tab();
    await expect(canvas.getByRole('button', { name: 'Copy' })).toHaveFocus();
    await expect(canvasElement.querySelector('time')).toHaveAttribute(
      'datetime',
      new Date(NOON).toISOString(),
    );
  },
};

export const WithFile: Story = {
  args: {
    message: {
      role: 'assistant',
      parts: [
        { type: 'text', text: 'Here is your invoice.' },
        { type: 'file', name: 'invoice-march.pdf', url: 'https://example.com/invoice.pdf' },
        { type: 'file', name: 'not-a-link.html', url: 'javascript:alert(1)' },
      ],
    },
  },
  play: async ({ canvas }) => expect(canvas.getByRole('link')).toHaveTextContent('invoice-march.pdf'),
};

export const Waiting: Story = { args: { message: { ...reply, content: '', status: 'streaming' } } };

export const Streaming: Story = {
  args: { message: { ...reply, content: 'Your order ships on **Fri', status: 'streaming' } },
};

export const Queued: Story = {
  args: { message: { role: 'user', content: 'Are you there?', status: 'queued' } },
};

export const Stopped: Story = {
  args: { message: { ...reply, content: 'Your order ships', status: 'stopped' }, onRetry: fn() },
};

export const Interrupted: Story = {
  args: { message: { ...reply, content: 'Your order ships', status: 'interrupted' }, onRetry: fn() },
};

export const EmptyReply: Story = {
  args: { message: { ...reply, content: '' }, onRetry: fn() },
  play: async ({ canvas }) => expect(canvas.getByText('No reply came back.')).toBeVisible(),
};

export const CutAtLengthLimit: Story = {
  args: { message: { ...reply, content: 'Your order', finishReason: 'length' } },
};

export const Failed: Story = {
  args: { message: { ...reply, content: 'Your order ships', status: 'error' }, onRetry: fn() },
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Retry' }));
    await expect(args.onRetry).toHaveBeenCalledOnce();
  },
};

export const Offline: Story = {
  args: { message: { ...reply, content: '', status: 'error', error: { code: 'offline' } }, onRetry: fn() },
};

export const RateLimited: Story = {
  args: {
    message: { ...reply, content: '', status: 'error', error: { code: 'rate-limited', retryAfter: 30 } },
    onRetry: fn(),
  },
  play: async ({ canvas }) => expect(canvas.getByText(/Try again in 30 seconds/)).toBeVisible(),
};

const alsoOnAPhone = { chromatic: { modes: { phone: { theme: 'light', viewport: PHONE } } } };

const withNoRetry = (code: ChatErrorCode, advice: RegExp): Story => ({
  parameters: alsoOnAPhone,
  args: { message: { ...reply, content: '', status: 'error', error: { code } }, onRetry: fn() },
  play: async ({ canvas }) => {
    await expect(canvas.getByText(advice)).toBeVisible();
    await expect(canvas.queryByRole('button', { name: 'Retry' })).toBeNull();
  },
});

export const QuotaExceeded: Story = withNoRetry('quota-exceeded', /usage limit/);

export const ContextExceeded: Story = withNoRetry('context-exceeded', /start a new conversation/);

export const TooLargeToSend: Story = withNoRetry('message-too-long', /smaller files/);

export const PartsLeftOut: Story = {
  parameters: alsoOnAPhone,
  args: {
    message: {
      ...reply,
      metadata: {
        omittedMessages: ['m1', 'm2', 'm3', 'm4'],
        omittedFiles: [{ name: 'receipt.png', reason: 'refused' }],
      },
    },
  },
  play: async ({ canvas }) => {
    await expect(canvas.getByText(/left out 4 earlier messages/)).toBeVisible();
    await expect(canvas.getByText(/could not open .receipt\.png/)).toBeVisible();
  },
};
