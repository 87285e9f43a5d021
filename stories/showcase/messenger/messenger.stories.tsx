import type { Meta, StoryObj } from '@storybook/react-vite';
import { Flower2, Leaf, Sprout } from 'lucide-react';
import { useState } from 'react';
import { expect, fn, within } from 'storybook/test';
import { ownWindow } from '../../support/decorators';
import { say } from '../../support/play';
import { Messenger } from './messenger';
import './page.css';
import { createDesk, TEAM, TOPICS, yesterday } from './script';

function Shop({ onReceive }: { onReceive: (text: string) => void }) {
  const [desk] = useState(() => createDesk(onReceive));
  return (
    <div className="messenger-page">
      <strong className="messenger-page-brand">Sprigbox</strong>
      <h1 className="messenger-page-title">Happy plants, sent by post</h1>
      <p>Grown in our greenhouse, and at your door in two days</p>
      <div className="messenger-page-shelf">
        {[Sprout, Flower2, Leaf].map((Plant, index) => (
          <Plant key={index} className="messenger-page-plant" strokeWidth={1.25} />
        ))}
      </div>
      <Messenger sendMessage={desk} initialMessages={yesterday()} team={TEAM} topics={TOPICS} />
    </div>
  );
}

const meta = {
  title: 'Showcase/Messenger',
  component: Shop,
  args: { onReceive: fn() },
  parameters: { layout: 'fullscreen', ...ownWindow(768) },
} satisfies Meta<typeof Shop>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Teaser: Story = {};

export const Home: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: /A plant in trouble/ }));
    const panel = within(await canvas.findByRole('dialog', { name: /get growing/ }));
    const press = (name: string | RegExp) => userEvent.click(panel.getByRole('button', { name }));
    await expect(panel.getAllByRole('button', { name: /Close/ })).toHaveLength(1);

    await press(/Send us a message/);
    await expect(panel.getByRole('textbox')).toHaveFocus();
    await userEvent.paste('Do you have it in blue?');
    await press('Back');
    await expect(panel.getByRole('button', { name: /Draft: Do you have it in blue/ })).toBeVisible();
    await expect(document.activeElement).not.toBe(document.body);

    await press(/Recent conversation/);
    await expect(panel.getByRole('textbox')).toHaveValue('Do you have it in blue?');
    await userEvent.clear(panel.getByRole('textbox'));
    await press('Back');
    await userEvent.click(panel.getByRole('heading'));
  },
};

export const Conversation: Story = {
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Open chat' }));
    const panel = within(await canvas.findByRole('dialog'));
    await userEvent.click(panel.getByRole('button', { name: /Recent conversation/ }));
    await expect(await panel.findByText('Yesterday')).toBeInTheDocument();
    await expect(panel.getAllByRole('button', { name: /Close/ })).toHaveLength(1);

    // The mark soon turns to "Read", so the wait for it starts before the send.
    await Promise.all([panel.findByText('Delivered'), say(canvas, 'Terracotta, please!')]);
    await expect(panel.queryByRole('button', { name: 'Stop' })).toBeNull();
    await expect(panel.queryByText('Writing a reply…')).toBeNull();
    await say(canvas, 'The fig is doing fine, by the way');
    await panel.findByText('Lovely choice!', { ignore: '[aria-live]' });
    await panel.findByText(/Noor is typing/);

    await expect(args.onReceive).toHaveBeenNthCalledWith(1, 'Terracotta, please!');
    await expect(args.onReceive).toHaveBeenNthCalledWith(2, 'The fig is doing fine, by the way');
    await expect(panel.getByText('Today')).toBeInTheDocument();
    await expect(panel.getByText('Read')).toBeInTheDocument();
    await expect(
      panel.getByText('The fig is doing fine, by the way').closest('[data-group]'),
    ).toHaveAttribute('data-group', 'last');
  },
};
