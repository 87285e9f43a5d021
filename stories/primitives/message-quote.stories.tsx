import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bubble, ChatProvider, Composer, MessageQuote, type MessageInput } from 'confab-ui';
import { expect } from 'storybook/test';
import { echo, NOON } from '../support/content';
import { inColumn } from '../support/decorators';
import { selectWords } from '../support/play';

const reply: MessageInput = {
  role: 'assistant',
  content: 'Returns are free within 30 days. Sale items can only be exchanged.',
  createdAt: NOON,
};

const meta = {
  title: 'Primitives/MessageQuote',
  component: MessageQuote,
  tags: ['autodocs', 'all-modes'],
  render: (args) => (
    <ChatProvider sendMessage={echo}>
      <Bubble message={reply} after={<MessageQuote {...args} />} />
      <Composer />
    </ChatProvider>
  ),
  decorators: [inColumn],
} satisfies Meta<typeof MessageQuote>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Select some of the reply. */
export const Selected: Story = {
  play: async ({ canvas }) => {
    selectWords(canvas.getByText(/^Returns/), 'only be exchanged');
    await canvas.findByRole('button', { name: 'Quote' });
  },
};

export const Quoted: Story = {
  play: async ({ canvas }) => {
    selectWords(canvas.getByText(/^Returns/), 'free within 30 days');
    (await canvas.findByRole('button', { name: 'Quote' })).click();
    await expect(canvas.getByRole('textbox')).toHaveValue('> free within 30 days\n\n');
    await expect(canvas.getByRole('textbox')).toHaveFocus();
  },
};
