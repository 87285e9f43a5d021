import type { Meta, StoryObj } from '@storybook/react-vite';
import { mount, type EmbedHandle, type EmbedOptions } from 'confab-ui/embed';
import { useEffect, useRef } from 'react';
import { expect, waitFor, within } from 'storybook/test';
import { CONVERSATION, echo, TOPICS } from '../support/content';
import { ownWindow } from '../support/decorators';

function Mounted(options: EmbedOptions) {
  const element = useRef<HTMLDivElement>(null);
  const chat = useRef<EmbedHandle>(undefined);
  useEffect(() => {
    if (chat.current) chat.current.setOptions(options);
    else chat.current = mount(element.current!, options);
  }, [options]);
  useEffect(() => () => chat.current?.destroy(), []);
  return <div ref={element} data-testid="element" style={{ height: 520, maxWidth: 440 }} />;
}

const meta = {
  title: 'Recipes/Embed',
  component: Mounted,
  args: { sendMessage: echo, sendInterval: 0 },
  argTypes: { mode: { control: 'inline-radio', options: ['widget', 'inline', 'prompt-bar', 'sidebar'] } },
  parameters: ownWindow(640),
} satisfies Meta<typeof Mounted>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Queries inside the shadow root. */
const inChat = (canvas: ReturnType<typeof within>) =>
  waitFor(() => within(canvas.getByTestId('element').firstElementChild.shadowRoot));

/** What a page shows before any of the chat's code is fetched. */
export const Launcher: Story = {
  play: async ({ canvas }) => {
    await expect(await (await inChat(canvas)).findByRole('button', { name: 'Open chat' })).toBeVisible();
  },
};

export const Opened: Story = {
  args: { greeting: 'Hello. What can I do for you?', suggestions: TOPICS },
  play: async ({ canvas, userEvent }) => {
    const chat = await inChat(canvas);
    await userEvent.click(await chat.findByRole('button', { name: 'Open chat' }));
    await expect(await chat.findByRole('textbox', { name: 'Message' })).toBeEnabled();
  },
};

export const Inline: Story = {
  args: { mode: 'inline', title: 'Support', initialMessages: CONVERSATION },
  play: async ({ canvas }) => void (await (await inChat(canvas)).findByRole('log')),
};

/** The presets' plain options. */
export const WithOptions: Story = {
  args: {
    mode: 'inline',
    header: false,
    density: 'compact',
    authors: { assistant: { name: 'Ada' } },
    feedback: true,
    showActions: 'last',
    initialMessages: CONVERSATION,
  },
  play: async ({ canvas }) => {
    const chat = await inChat(canvas);
    await chat.findAllByText('Ada');
    await expect(chat.queryByRole('heading')).toBeNull();
    await chat.findAllByRole('button', { name: 'Good reply' });
  },
};

/** The code did not load, or an option is wrong. Pressing it tries again. */
export const Failed: Story = {
  args: { sendMessage: undefined },
  play: async ({ canvas }) => void (await (await inChat(canvas)).findByText(/could not be loaded/)),
};
