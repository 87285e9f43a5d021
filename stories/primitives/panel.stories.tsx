import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ChatFooter,
  Composer,
  Fab,
  IconButton,
  MessageList,
  Panel,
  PanelClose,
  PanelMaximize,
  PanelRoot,
  PanelTitle,
  type PanelProps,
} from 'confab-ui';
import { Settings } from 'lucide-react';
import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import { onPhone, ownWindow } from '../support/decorators';

function PanelWithFab({ defaultOpen = false, ...props }: PanelProps) {
  const [open, setOpen] = useState(defaultOpen);
  return (
    <>
      <Fab open={open} onOpenChange={setOpen} position={props.position} offset={props.offset} />
      <Panel {...props} open={open} onOpenChange={setOpen}>
        <MessageList messages={[]} />
        <ChatFooter>
          <Composer />
        </ChatFooter>
      </Panel>
    </>
  );
}

const meta = {
  title: 'Primitives/Panel',
  component: Panel,
  subcomponents: { PanelRoot, PanelTitle, PanelClose, PanelMaximize },
  tags: ['autodocs'],
  args: { title: 'Support', subtitle: 'Replies in a few seconds', defaultOpen: true },
  argTypes: {
    title: { control: 'text' },
    subtitle: { control: 'text' },
    width: { control: 'number' },
    height: { control: 'number' },
  },
  render: (args) => <PanelWithFab {...args} />,
  parameters: ownWindow(560),
} satisfies Meta<typeof Panel>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  play: async ({ canvas }) => expect(canvas.getByRole('dialog')).toHaveAccessibleName('Support'),
};

export const AvatarAndActions: Story = {
  args: {
    avatar: <span>S</span>,
    actions: (
      <IconButton label="Settings">
        <Settings aria-hidden />
      </IconButton>
    ),
  },
};

export const Sized: Story = {
  args: { width: 340, height: 400, position: 'bottom-start' },
  play: async ({ canvas }) =>
    expect(canvas.getByRole('dialog')).toHaveStyle({ width: '340px', height: '400px' }),
};

export const NoHeader: Story = {
  args: { header: false },
  play: async ({ canvas }) => {
    await expect(canvas.getByRole('dialog')).toHaveAccessibleName('Support');
    await expect(canvas.queryByRole('heading')).toBeNull();
  },
};

export const KeepsItsDraft: Story = {
  args: { defaultOpen: false },
  play: async ({ canvas, userEvent }) => {
    const fab = canvas.getByRole('button', { name: 'Open chat' });
    await userEvent.click(fab);
    await userEvent.type(canvas.getByRole('textbox'), 'Half a thought{Escape}');
    await waitFor(() => expect(fab).toHaveFocus());
    await userEvent.click(fab);
    await expect(canvas.getByRole('textbox')).toHaveValue('Half a thought');
  },
};

export const Phone: Story = { globals: onPhone };

/** A header of the host's, made of parts. The phone gets no second close button. */
export const OwnHeader: Story = {
  globals: onPhone,
  render: () => (
    <PanelRoot defaultOpen>
      <div
        style={{ display: 'flex', alignItems: 'center', padding: 16, background: '#0f766e', color: '#fff' }}
      >
        <PanelTitle style={{ flex: 1 }}>Acme support</PanelTitle>
        <PanelClose asChild>
          <button style={{ padding: 4, border: 0, background: 'none', color: 'inherit', font: 'inherit' }}>
            Done
          </button>
        </PanelClose>
      </div>
      <MessageList messages={[]} />
      <ChatFooter>
        <Composer />
      </ChatFooter>
    </PanelRoot>
  ),
  play: async ({ canvas }) => {
    await expect(canvas.getByRole('dialog')).toHaveAccessibleName('Acme support');
    await expect(canvas.queryByRole('button', { name: 'Close chat' })).toBeNull();
  },
};
