import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent, waitFor } from 'storybook/test';
import { findInChat, say } from '../../support/play';
import { Console } from './console';
import { ALERT, tiller } from './script';

const meta = {
  title: 'Showcase/Console',
  component: Console,
  args: {
    sendMessage: tiller({ latency: 300, interval: 20 }),
    target: 'prod-eu-1 · 14 services',
    initialMessages: [ALERT],
  },
  decorators: [
    (Story) => (
      <div style={{ maxWidth: 832, height: 'min(724px, 100vh - 32px)', borderRadius: 8, overflow: 'hidden' }}>
        <Story />
      </div>
    ),
  ],
  parameters: { controls: { disable: true } },
} satisfies Meta<typeof Console>;
export default meta;
type Story = StoryObj<typeof meta>;

const instant = { sendMessage: tiller() };

/** Ask why checkout is slow, then try "roll it back" and "watch". */
export const Start: Story = {};

/** Each tool call is one line that unfolds. A change waits for Ctrl+Y, or Esc. */
export const Incident: Story = {
  args: instant,
  async play({ canvas }) {
    await userEvent.click(canvas.getByRole('textbox'));
    await userEvent.paste('why is checkout slow?');
    await userEvent.keyboard('{Enter}');
    await expect(await canvas.findByRole('cell', { name: '2410ms' })).toBeVisible();
    await expect(await canvas.findByText(/was 40 in v211/)).toHaveAttribute('data-syntax', 'comment');
    await expect(canvas.queryByRole('button', { name: 'Send' })).toBeNull();

    await expect(canvas.queryByText(/pool exhausted/)).toBeNull();
    await userEvent.click(canvas.getByRole('button', { name: /^logs/ }));
    await expect(canvas.getByText(/pool exhausted/)).toBeVisible();

    await say(canvas, 'roll it back');
    await expect(await canvas.findByRole('button', { name: 'approve' })).toBeVisible();
    await canvas.findByText('paused');
  },
};

/** Every key in the status line works, and only the keys that work are listed. */
export const Keys: Story = {
  args: instant,
  async play({ canvas }) {
    const log = canvas.getByRole('log');
    await say(canvas, 'watch checkout');
    await findInChat(canvas, /p95=/);
    await userEvent.keyboard('{Escape}');
    await findInChat(canvas, 'Stopped');
    await userEvent.keyboard('{Control>}l{/Control}');
    await waitFor(() => expect(log).not.toHaveTextContent('p95='));

    await say(canvas, 'roll it back');
    await canvas.findByText('paused');
    await userEvent.keyboard('{Escape}');
    await findInChat(canvas, 'Nothing was changed.');
    await userEvent.keyboard('{ArrowUp}');
    await expect(canvas.getByRole('textbox')).toHaveValue('roll it back');
    await userEvent.keyboard('{Enter}');
    await canvas.findByText('paused');
    await userEvent.keyboard('{Control>}y{/Control}');
    await findInChat(canvas, /back at 184ms/);

    await say(canvas, 'what went wrong?');
    await canvas.findByText('"2s"');
    await canvas.findByText('idle');
    await waitFor(() => expect(log.scrollTop).toBeGreaterThan(0));
    await userEvent.keyboard('{Home}');
    await waitFor(() => expect(log.scrollTop).toBe(0));
    await canvas.findByText('latest');
    await userEvent.keyboard('{End}');
    await waitFor(() => expect(log.scrollHeight - log.clientHeight - log.scrollTop).toBeLessThan(1));
  },
};
