import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ToolCard,
  ToolCardApprove,
  ToolCardDecline,
  ToolCardRoot,
  ToolCardStatus,
  ToolCardTitle,
} from 'confab-ui';
import { expect, fireEvent, fn } from 'storybook/test';
import { inColumn } from '../support/decorators';
import '../support/own-cards.css';
import { bookFitting } from '../support/shop';

const call = { id: 'call-1', name: 'add_to_cart', input: { product: 'Trail shoe', size: 42, quantity: 1 } };

const meta = {
  title: 'Primitives/ToolCard',
  component: ToolCard,
  tags: ['autodocs'],
  args: { call: { ...call, state: 'awaiting-approval' }, onApprove: fn(), onDecline: fn(), onSubmit: fn() },
  decorators: [inColumn],
} satisfies Meta<typeof ToolCard>;
export default meta;
type Story = StoryObj<typeof meta>;

export const AwaitingApproval: Story = {
  play: async ({ canvas, userEvent, args }) => {
    await expect(canvas.getByText('Trail shoe')).toBeVisible();
    await userEvent.dblClick(canvas.getByRole('button', { name: 'Confirm' }));
    await expect(args.onApprove).toHaveBeenCalledTimes(1);
    await userEvent.click(canvas.getByRole('button', { name: 'Cancel' }));
    await expect(args.onDecline).toHaveBeenCalledWith('call-1');
  },
};

export const ServerApproval: Story = {
  args: {
    call: {
      id: 'call-1',
      name: 'issueRefund',
      state: 'awaiting-approval',
      remote: true,
      input: { order: 1042, amount: '$120' },
      approval: { id: 'approval-1', message: 'Refund this order to the original card?' },
    },
  },
};

export const AwaitingInput: Story = {
  args: {
    tool: bookFitting,
    call: { id: 'call-1', name: 'book_fitting', state: 'awaiting-input', input: { day: 'Friday' } },
  },
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.selectOptions(await canvas.findByLabelText('Time'), '15:30');
    await userEvent.click(canvas.getByRole('button', { name: 'Book' }));
    await expect(args.onSubmit).toHaveBeenCalledWith('call-1', { day: 'Friday', time: '15:30' });
  },
};

export const StreamingInput: Story = {
  args: {
    defaultOpen: true,
    call: { ...call, input: undefined, inputText: '{"product": "Trail sh', state: 'streaming-input' },
  },
};

export const Running: Story = { args: { call: { ...call, state: 'running' } } };

export const RunningWithProgress: Story = {
  args: {
    call: { ...call, name: 'search_stores', state: 'running', remote: true, output: 'Checked 3 of 8 stores' },
  },
};

export const Done: Story = { args: { call: { ...call, state: 'done', output: { items: 1, total: 120 } } } };

export const Unfolded: Story = {
  args: Done.args,
  play: async ({ canvas, userEvent }) => {
    await expect(canvas.queryByRole('group', { name: 'Output' })).toBeNull();
    await userEvent.click(canvas.getByRole('button', { expanded: false }));
    await expect(canvas.getByRole('group', { name: 'Output' })).toHaveTextContent('"total": 120');
  },
};

const shoes = [
  { name: 'Ridge 2', inStock: true, sizes: [41, 42, 43], page: 'https://example.com/shoes/ridge-2' },
  { name: 'Fell Light', inStock: false, sizes: [] },
];

/** Records, lists and links are drawn as values. */
export const ReadableOutput: Story = {
  tags: ['all-modes'],
  args: {
    defaultOpen: true,
    call: { ...call, name: 'find_shoes', input: { size: 42 }, state: 'done', output: { found: 2, shoes } },
  },
  play: async ({ canvas }) => {
    await expect(await canvas.findByRole('link')).toHaveAttribute('href', shoes[0].page);
    await expect(canvas.getByText(/"inStock"/)).not.toBeVisible();
  },
};

export const JsonOutput: Story = {
  tags: ['all-modes'],
  args: ReadableOutput.args,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(await canvas.findByRole('button', { name: 'JSON', pressed: false }));
    await expect(canvas.getByText(/"inStock"/)).toBeVisible();
    await expect(canvas.queryByRole('link')).toBeNull();
  },
};

/** Given `open`, it only asks to change. */
export const Controlled: Story = {
  args: { ...Done.args, open: true, onOpenChange: fn() },
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { expanded: true }));
    await expect(args.onOpenChange).toHaveBeenCalledWith(false);
    await expect(canvas.getByRole('group', { name: 'Output' })).toBeVisible();
  },
};

export const Failed: Story = {
  args: { call: { ...call, state: 'failed', error: 'Size 42 is out of stock.' } },
};

export const FailedUnfolded: Story = {
  args: { ...Failed.args, defaultOpen: true },
  play: async ({ canvas }) =>
    expect(canvas.getByRole('group', { name: 'Error' })).toHaveTextContent('out of stock'),
};

export const Declined: Story = { args: { call: { ...call, state: 'declined' } } };

export const Interrupted: Story = { args: { call: { ...call, state: 'interrupted' } } };

/** A design of one's own, from the parts. Its buttons still ignore the second click of a double click. */
export const FromParts: Story = {
  args: {
    call: {
      id: 'call-1',
      name: 'issue_refund',
      state: 'awaiting-approval',
      remote: true,
      input: { order: 1042, amount: '$120.00' },
    },
  },
  render: (args) => (
    <ToolCardRoot {...args} asChild>
      <div className="own-ticket">
        <header>
          <ToolCardTitle asChild>
            <strong />
          </ToolCardTitle>
          <ToolCardStatus asChild>
            <span>Waiting for you</span>
          </ToolCardStatus>
        </header>
        <h2>{args.call.input.amount}</h2>
        <p>Order {args.call.input.order}, back to the original card</p>
        <footer>
          <ToolCardDecline asChild>
            <button>Not now</button>
          </ToolCardDecline>
          <ToolCardApprove asChild>
            <button className="own-main">Refund</button>
          </ToolCardApprove>
        </footer>
      </div>
    </ToolCardRoot>
  ),
  play: async ({ canvas, args }) => {
    await expect(canvas.getByRole('group', { name: 'Issue refund' })).toHaveClass('own-ticket', {
      exact: true,
    });
    for (const detail of [1, 2])
      await fireEvent.click(canvas.getByRole('button', { name: 'Refund' }), { detail });
    await expect(args.onApprove).toHaveBeenCalledOnce();
    await fireEvent.click(canvas.getByRole('button', { name: 'Not now' }));
    await expect(args.onDecline).toHaveBeenCalledWith('call-1');
  },
};
