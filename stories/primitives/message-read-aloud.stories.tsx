import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bubble, ChatProvider, MessageReadAloud, type MessageInput } from 'confab-ui';
import { expect } from 'storybook/test';
import { NOON } from '../support/content';
import { inColumn } from '../support/decorators';
import { silentVoice } from '../support/speech';

const reply: MessageInput = {
  role: 'assistant',
  content: 'Your order ships on **Friday**.',
  createdAt: NOON,
};

const meta = {
  title: 'Primitives/MessageReadAloud',
  component: MessageReadAloud,
  tags: ['autodocs', 'all-modes'],
  render: (args) => (
    <ChatProvider showActions="always">
      <Bubble message={reply} actions={<MessageReadAloud {...args} />} />
    </ChatProvider>
  ),
  decorators: [inColumn],
} satisfies Meta<typeof MessageReadAloud>;
export default meta;
type Story = StoryObj<typeof meta>;

let voice: ReturnType<typeof silentVoice>;
const withSilentVoice = () => (voice = silentVoice()).restore;

/** This one uses your browser's own voice, if it has any. */
export const Default: Story = {};

export const Speaking: Story = {
  tags: ['!autodocs'],
  beforeEach: withSilentVoice,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Read aloud' }));
    await expect(voice.spoken[0].text).toBe('Your order ships on Friday.');
    canvas.getByRole('button', { name: 'Stop reading' }).blur();
  },
};

export const Failed: Story = {
  tags: ['!autodocs'],
  beforeEach: withSilentVoice,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Read aloud' }));
    voice.fail();
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Could not read aloud');
    canvas.getByRole('button', { name: 'Read aloud' }).blur();
  },
};
