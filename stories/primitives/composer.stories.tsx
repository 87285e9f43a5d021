import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Attachments,
  Composer,
  ComposerControls,
  ComposerCounter,
  ComposerInput,
  ComposerRoot,
  ComposerSend,
  ComposerStop,
  ComposerTray,
  IconButton,
} from 'confab-ui';
import { Smile } from 'lucide-react';
import { expect, fn } from 'storybook/test';
import { inColumn } from '../support/decorators';

const meta = {
  title: 'Primitives/Composer',
  component: Composer,
  subcomponents: {
    ComposerRoot,
    ComposerInput,
    ComposerSend,
    ComposerStop,
    ComposerTray,
    ComposerControls,
    ComposerCounter,
  },
  tags: ['autodocs'],
  args: { onSend: fn(), onStop: fn() },
  decorators: [inColumn],
} satisfies Meta<typeof Composer>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await expect(args.onSend).not.toHaveBeenCalled();
  },
};

export const EnterSends: Story = {
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.type(canvas.getByRole('textbox'), 'One{Shift>}{Enter}{/Shift}Two');
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await userEvent.keyboard('Three{Control>}{Enter}{/Control}');
    await expect(args.onSend).toHaveBeenNthCalledWith(1, 'One\nTwo', []);
    await expect(args.onSend).toHaveBeenNthCalledWith(2, 'Three', []);
  },
};

export const EnterBreaksTheLine: Story = {
  args: { sendOnEnter: false },
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), 'One{Enter}Two');
    await expect(args.onSend).not.toHaveBeenCalled();
    await userEvent.keyboard('{Control>}{Enter}{/Control}');
    await expect(args.onSend).toHaveBeenCalledWith('One\nTwo', []);
  },
};

export const Filled: Story = { args: { defaultValue: 'Where is my order?' } };

export const Grown: Story = {
  args: { defaultValue: Array.from({ length: 20 }, (_, index) => `Line ${index + 1}`).join('\n') },
  play: async ({ canvas }) => expect(canvas.getByRole('textbox').offsetHeight).toBe(200),
};

export const Busy: Story = {
  args: { busy: true, defaultValue: 'And one more thing' },
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Stop' }));
    await expect(args.onStop).toHaveBeenCalledOnce();
    await expect(canvas.getByRole('textbox')).toHaveValue('And one more thing');
  },
};

export const NearTheLimit: Story = { args: { maxLength: 20, defaultValue: 'Where is my order?' } };

export const TooLong: Story = {
  args: { maxLength: 20 },
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.type(canvas.getByRole('textbox'), 'Where is my order today?');
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await expect(canvas.getByText('Too long by 4 characters')).toBeVisible();
    await expect(canvas.getByRole('textbox')).toHaveValue('Where is my order today?');
    await expect(args.onSend).not.toHaveBeenCalled();
  },
};

export const Disabled: Story = { args: { disabled: true } };

export const ExtraControls: Story = {
  args: {
    children: (
      <IconButton label="Add an emoji">
        <Smile aria-hidden />
      </IconButton>
    ),
  },
};

export const StartControls: Story = { args: { start: <Attachments /> } };

export const Stacked: Story = {
  args: { ...ExtraControls.args, layout: 'stacked', start: <Attachments /> },
};

/** The least that a composer needs, with a button of the host's. */
export const OwnButton: Story = {
  render: ({ onSend }) => (
    <ComposerRoot onSend={onSend} defaultValue="Where is my order?">
      <ComposerInput />
      <ComposerSend asChild>
        <button
          style={{
            height: 32,
            padding: '0 14px',
            border: 0,
            borderRadius: 16,
            background: '#0f766e',
            color: '#fff',
            font: 'inherit',
          }}
        >
          Ask
        </button>
      </ComposerSend>
    </ComposerRoot>
  ),
};

/** Every part: both buttons, a counter that always shows, and the files under the text. */
export const FromParts: Story = {
  render: ({ onSend, onStop }) => (
    <ComposerRoot
      {...{ onSend, onStop }}
      busy
      layout="stacked"
      maxLength={280}
      defaultValue="And this invoice?"
    >
      <ComposerInput />
      <ComposerTray />
      <ComposerControls side="start">
        <Attachments defaultFiles={[{ id: 'f1', name: 'invoice.pdf', size: 48_000 }]} />
      </ComposerControls>
      <ComposerControls>
        <ComposerCounter always />
        <ComposerStop />
        <ComposerSend>Send</ComposerSend>
      </ComposerControls>
    </ComposerRoot>
  ),
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Stop' }));
    await expect(args.onSend).not.toHaveBeenCalled();
    await expect(args.onStop).toHaveBeenCalledOnce();
  },
};
