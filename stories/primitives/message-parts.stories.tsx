import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ChatFooter,
  ChatMessage,
  ChatProvider,
  Composer,
  MessageAuthor,
  MessageAvatar,
  MessageBranches,
  MessageContent,
  MessageCopy,
  MessageEdit,
  MessageFeedback,
  MessageList,
  MessageParts,
  MessageRoot,
  MessageText,
  MessageTime,
  type MessageInput,
  type ToolPart,
} from 'confab-ui';
import { scripted } from 'confab-ui/testing';
import { expect, waitFor } from 'storybook/test';
import { CONVERSATION, NOON } from '../support/content';
import { inChatFrame } from '../support/decorators';

const meta = {
  title: 'Primitives/MessageRoot',
  component: MessageRoot,
  tags: ['autodocs'],
  decorators: [inChatFrame],
} satisfies Meta<typeof MessageRoot>;
export default meta;
type Story = StoryObj<typeof meta>;

const sendMessage = scripted(['Yes. The change starts with your next bill.']);
const slots = (within: HTMLElement, name: string) => [
  ...within.querySelectorAll<HTMLElement>(`[data-confab="${name}"]`),
];

/** The least that a row needs, with editing. */
export const Default: Story = {
  render: (args) => (
    <ChatProvider sendMessage={sendMessage} initialMessages={CONVERSATION.slice(2)}>
      <MessageList>
        {() => (
          <MessageRoot {...args}>
            <MessageParts />
            <MessageEdit />
          </MessageRoot>
        )}
      </MessageList>
      <ChatFooter>
        <Composer />
      </ChatFooter>
    </ChatProvider>
  ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: /Edit/ }));
    await userEvent.keyboard('{Escape}');
    await expect(canvas.getByRole('button', { name: /Edit/ })).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await userEvent.keyboard(' Today?{Enter}');
    await expect(await canvas.findByText('Can I change it later? Today?')).toBeVisible();
    await canvas.findByText('Reply finished.');
  },
};

/** An avatar puts the rest beside it. `asChild` swaps an element for yours, which has none of our styles. */
export const Rearranged: Story = {
  render: () => (
    <MessageList messages={CONVERSATION}>
      {({ role }) => (
        <MessageRoot author={{ name: role === 'user' ? 'Noor' : 'Acme' }} style={{ flexDirection: 'row' }}>
          <MessageAvatar />
          <MessageContent style={{ alignItems: 'stretch', gap: 0 }}>
            <div style={{ display: 'flex', alignItems: 'center', minHeight: 28 }}>
              <MessageAuthor asChild>
                <b />
              </MessageAuthor>
              <MessageTime style={{ flex: 1, fontSize: 12 }} />
              <MessageBranches />
              <MessageFeedback value="up" />
              <MessageCopy />
            </div>
            <MessageText asChild>
              <div />
            </MessageText>
          </MessageContent>
        </MessageRoot>
      )}
    </MessageList>
  ),
  play: async ({ canvas, userEvent }) => {
    const [thumb] = canvas.getAllByRole('button', { pressed: false });
    await userEvent.click(thumb!);
    await expect(thumb).toHaveAttribute('aria-pressed', 'true');
    await expect(canvas.getAllByText('Acme')[0]?.tagName).toBe('B');
  },
};

/** `replyStyle="document"`, with `showActions="last"`. */
export const Document: Story = {
  render: () => (
    <ChatProvider replyStyle="document" showActions="last">
      <MessageList messages={CONVERSATION}>{() => <ChatMessage />}</MessageList>
    </ChatProvider>
  ),
  play: async ({ canvasElement }) => {
    const shown = slots(canvasElement, 'messageFooter').map(({ dataset }) => dataset.show);
    await expect(shown).toEqual(['hover', 'hover', 'hover', 'always']);
    await expect(slots(canvasElement, 'assistantBubble')[0]).toHaveStyle(
      'background-color: rgba(0, 0, 0, 0)',
    );
  },
};

const sam = { name: 'Sam', human: true };

function messenger(): MessageInput[] {
  const at = (daysAgo: number, minute: number) =>
    new Date(new Date().setDate(new Date().getDate() - daysAgo)).setHours(9, minute, 0, 0);
  return [
    { role: 'user', content: 'My parcel has not come.', createdAt: at(1, 0), receipt: 'read' },
    { role: 'assistant', author: sam, content: 'Sorry about that!', createdAt: at(0, 0) },
    { role: 'assistant', author: sam, content: 'I have found it at the depot.', createdAt: at(0, 1) },
    { role: 'assistant', author: sam, content: 'Is your door code *42*?', createdAt: at(0, 2) },
    { role: 'user', content: 'Yes, that is it.', createdAt: at(0, 3), receipt: 'read' },
    { role: 'user', content: 'I am home after five.', createdAt: at(0, 3), receipt: 'read' },
    { role: 'user', content: 'Thank you!', createdAt: at(0, 20), receipt: 'delivered' },
  ];
}

/** `groupMessages` and `dayDividers`, with receipts and a person who is typing. A person's text is shown as typed. */
export const People: Story = {
  render: () => (
    <ChatProvider groupMessages dayDividers>
      <MessageList messages={messenger()} typing={[sam]}>
        {() => <ChatMessage />}
      </MessageList>
    </ChatProvider>
  ),
  play: async ({ canvas, canvasElement }) => {
    const texts = (name: string) => slots(canvasElement, name).map(({ textContent }) => textContent);
    await waitFor(() => expect(texts('dayDivider')).toEqual(['Yesterday', 'Today']));
    const groups = slots(canvasElement, 'message').map(({ dataset }) => dataset.group);
    await expect(groups).toEqual(['only', 'first', 'middle', 'last', 'first', 'last', 'only']);
    await expect(texts('receipt')).toEqual(['Read', 'Delivered']);
    const names = slots(canvasElement, 'author').filter(({ textContent }) => textContent === 'Sam');
    await expect(names.map(({ offsetWidth }) => offsetWidth > 1)).toEqual([true, false, false]);
    await expect(canvas.getByText('Is your door code *42*?')).toBeVisible();
    await expect(canvas.getByText(/Sam.* is typing/)).toBeVisible();
  },
};

function Delivery({ call }: { call: ToolPart }) {
  return (
    <p style={{ margin: 0, padding: '8px 14px', border: '1px dashed', borderRadius: 12 }}>
      {call.state === 'done' ? <b>Arrives on {String(call.output)}</b> : 'Looking for the parcel…'}
    </p>
  );
}

const tracking = { type: 'tool', name: 'track', remote: true } as const;

/** `renderers.tools` draws a tool by its name, in every state. This one runs on a server. */
export const ToolRenderer: Story = {
  render: () => (
    <ChatProvider renderers={{ tools: { track: Delivery } }}>
      <MessageList
        messages={[
          { role: 'user', content: 'Where are my two parcels?', createdAt: NOON },
          {
            role: 'assistant',
            status: 'streaming',
            parts: [
              { ...tracking, id: '1', state: 'done', output: 'Friday' },
              { ...tracking, id: '2', state: 'running' },
            ],
          },
        ]}
      />
    </ChatProvider>
  ),
  play: async ({ canvas }) => {
    await expect(await canvas.findByText('Arrives on Friday')).toBeVisible();
    await expect(canvas.getByText('Looking for the parcel…')).toBeVisible();
  },
};
