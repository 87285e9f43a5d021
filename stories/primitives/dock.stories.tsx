import type { Meta, StoryObj } from '@storybook/react-vite';
import { Dock, MessageList } from 'confab-ui';
import { expect, fn } from 'storybook/test';
import { CONVERSATION } from '../support/content';
import { ownWindow } from '../support/decorators';
import { HostPage, onDesktop } from '../support/layouts';

const meta = {
  title: 'Primitives/Dock',
  component: Dock,
  tags: ['autodocs'],
  args: {
    defaultOpen: true,
    page: <HostPage />,
    children: <MessageList messages={CONVERSATION} />,
    onOpenChange: fn(),
    onWidthChange: fn(),
  },
  argTypes: { page: { control: false }, children: { control: false } },
  parameters: { layout: 'fullscreen', ...ownWindow(560) },
  globals: onDesktop,
} satisfies Meta<typeof Dock>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const Working: Story = { args: { animatedBorder: true, busy: true } };

export const ResizesAndCloses: Story = {
  play: async ({ canvas, userEvent, args }) => {
    canvas.getByRole('separator').focus();
    await userEvent.keyboard('{Home}{Escape}');
    await expect(args.onWidthChange).toHaveBeenCalledWith(320);
    await expect(args.onOpenChange).toHaveBeenCalledWith(false);
    await expect(canvas.queryByRole('dialog')).toBeNull();
  },
};

/** A click on the edge shows a slider, for a pointer that cannot drag. */
export const WidthSlider: Story = {
  play: async ({ canvas, userEvent }) => {
    const target = canvas.getByRole('separator');
    const coords = { clientX: window.innerWidth - 420, clientY: 200 };
    await userEvent.pointer({ keys: '[MouseLeft]', target, coords });
    await expect(canvas.getByRole('slider', { name: 'Resize the chat' })).toHaveValue('420');
  },
};
