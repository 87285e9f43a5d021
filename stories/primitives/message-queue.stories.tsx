import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Chat,
  MessageQueue,
  MessageQueueItem,
  MessageQueueItemEdit,
  MessageQueueItemRemove,
  MessageQueueItems,
  MessageQueueItemText,
  MessageQueueResume,
  MessageQueueRoot,
  MessageQueueStatus,
  type ChatProps,
  type SendMessage,
} from 'confab-ui';
import { expect, fn } from 'storybook/test';
import { inColumn, inFrame } from '../support/decorators';
import { queued } from '../support/queued';

const ITEMS = [
  queued('Compare it with last quarter'),
  queued('Check these against the totals', {
    parts: [
      { type: 'file', name: 'March.pdf' },
      { type: 'file', name: 'April.pdf' },
    ],
  }),
  queued('Then write it up for the board, in one page, with the three numbers that matter most'),
];

const meta = {
  title: 'Primitives/MessageQueue',
  component: MessageQueue,
  subcomponents: {
    MessageQueueRoot,
    MessageQueueStatus,
    MessageQueueResume,
    MessageQueueItems,
    MessageQueueItem,
    MessageQueueItemText,
    MessageQueueItemEdit,
    MessageQueueItemRemove,
  },
  tags: ['autodocs', 'all-modes'],
  args: { items: ITEMS, onEdit: fn(), onRemove: fn(), onResume: fn() },
} satisfies Meta<typeof MessageQueue>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inColumn],
  play: async ({ canvas }) => expect(canvas.queryByRole('button', { name: 'Resume' })).toBeNull(),
};

export const Editing: Story = {
  decorators: [inColumn],
  play: async ({ canvas, userEvent, args }) => {
    const edit = () => userEvent.click(canvas.getByRole('button', { name: /^Edit.*Compare/ }));
    await edit();
    await userEvent.keyboard(' too{Enter}');
    await expect(args.onEdit).toHaveBeenCalledWith(ITEMS[0].id, 'Compare it with last quarter too');
    await edit();
    await userEvent.keyboard(' and last year');
  },
};

export const OnHold: Story = {
  render: (args) => (
    <div style={{ display: 'flex', flexDirection: 'column', gap: 12 }}>
      {(['stopped', 'error', 'interrupted', 'idle'] as const).map((hold) => (
        <MessageQueue key={hold} {...args} items={ITEMS.slice(0, 1)} hold={hold} />
      ))}
    </div>
  ),
  decorators: [inColumn],
};

export const OwnArrangement: Story = {
  render: (args) => (
    <MessageQueueRoot {...args}>
      <MessageQueueItems>
        <MessageQueueItem>
          <MessageQueueItemText />
          <MessageQueueItemRemove>Discard</MessageQueueItemRemove>
        </MessageQueueItem>
      </MessageQueueItems>
    </MessageQueueRoot>
  ),
  decorators: [inColumn],
};

const STARTED = 'Revenue rose 12% on the quarter, led by';

const neverEnds: SendMessage = async function* () {
  yield STARTED;
  await new Promise(() => {});
};

/** A chat in which the user has asked a question, and has sent `texts` during the reply. */
function inChat(props: ChatProps, texts: string[], then?: Story['play']): Story {
  return {
    render: () => <Chat sendMessage={neverEnds} whileBusy="queue" header={false} {...props} />,
    decorators: [inFrame],
    async play(context) {
      const { canvas, userEvent } = context;
      await userEvent.click(canvas.getByRole('textbox', { name: 'Message' }));
      for (const text of ['How did sales go?', ...texts]) {
        await userEvent.paste(text);
        await userEvent.keyboard('{Control>}{Enter}{/Control}');
        await canvas.findByText(STARTED);
      }
      await canvas.findByRole('group', { name: 'Queued messages' });
      await then?.(context);
    },
  };
}

const TEXTS = ['Compare it with last quarter', 'Then draft a note to the team'];

/** With text in the field, Stop stands beside Send. */
export const DuringAReply = inChat({}, TEXTS, async ({ canvas, userEvent }) => {
  await userEvent.keyboard('And by region?');
  await expect(canvas.getByRole('button', { name: 'Stop' })).toBeVisible();
  await expect(canvas.getByRole('button', { name: 'Send' })).toHaveAttribute('data-state', 'ready');
});

export const AfterStop = inChat({}, TEXTS, async ({ canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('button', { name: 'Stop' }));
  await expect(canvas.getByRole('group', { name: 'Queued messages' })).toHaveAttribute('data-state', 'held');
});

const asksFirst: SendMessage = async function* () {
  yield STARTED;
  yield { type: 'tool-call', id: 'c1', name: 'open_ledger', input: {} };
  yield { type: 'tool-approval', id: 'c1', approvalId: 'a1' };
};

export const WaitingForApproval = inChat({ sendMessage: asksFirst }, TEXTS.slice(0, 1), async ({ canvas }) =>
  expect(canvas.getByRole('group', { name: 'Queued messages' })).toHaveTextContent('until you answer above'),
);

export const Full = inChat(
  {},
  Array.from({ length: 21 }, (_, index) => `Show region ${index + 1}`),
  async ({ canvas }) =>
    expect(canvas.getByRole('textbox', { name: 'Message' })).toHaveValue('Show region 21'),
);
