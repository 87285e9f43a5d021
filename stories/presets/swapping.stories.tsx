import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Chat, ChatWidget, Composer, IconButton, PanelTitle, type Renderers } from 'confab-ui';
import { scripted } from 'confab-ui/testing';
import { Globe, SendHorizontal } from 'lucide-react';
import { expect, waitFor } from 'storybook/test';
import { CONVERSATION, echo } from '../support/content';
import { inFrame, ownWindow } from '../support/decorators';
import { findInChat, replyEnds, say } from '../support/play';

const meta = {
  title: 'Presets/Swapping a piece',
  component: Chat,
  args: { sendMessage: echo },
} satisfies Meta<typeof Chat>;
export default meta;
type Story = StoryObj<typeof meta>;

export const StackedComposer: Story = {
  decorators: [inFrame],
  args: {
    sendMessage: scripted((_, { options }) => `Asked with ${JSON.stringify(options)}`),
    turnOptions: { model: 'deep' },
    icons: { send: SendHorizontal },
    attachments: true,
    composerLayout: 'stacked',
    composerStart: <Button variant="quiet">Deep research</Button>,
    composerEnd: (
      <IconButton label="Search the web">
        <Globe />
      </IconButton>
    ),
    disclosure: { privacyUrl: '/privacy' },
  },
  async play({ canvas }) {
    await say(canvas, 'Hello');
    await findInChat(canvas, 'Asked with {"model":"deep"}');
    await replyEnds(canvas);
    await expect(canvas.getByRole('link', { name: 'Privacy policy' })).toHaveAttribute('href', '/privacy');
  },
};

export const Centered: Story = {
  decorators: [inFrame],
  args: {
    centered: true,
    greeting: 'What shall we plan today?',
    suggestions: ['A weekend away', 'A dinner for six'],
    disclosure: { label: false },
  },
};

const Banner: Renderers['header'] = ({ title, actions }) => (
  <div className="story-banner">
    <PanelTitle>{title}</PanelTitle>
    {actions}
  </div>
);

const WithHint: Renderers['composer'] = (props) => <Composer {...props} placeholder="Ask about your plan" />;

export const OwnHeader: Story = {
  parameters: ownWindow(720),
  render: ({ sendMessage }) => (
    <ChatWidget
      sendMessage={sendMessage}
      title="Sales"
      initialMessages={CONVERSATION}
      renderers={{ header: Banner, composer: WithHint }}
      defaultOpen
    />
  ),
  async play({ canvas }) {
    await waitFor(() => expect(canvas.getByPlaceholderText('Ask about your plan')).toBeVisible());
    await expect(canvas.getByRole('dialog', { name: 'Sales' })).toBeVisible();
  },
};
