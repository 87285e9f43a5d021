import type { Meta, StoryObj } from '@storybook/react-vite';
import { Chat, ChatProvider, CommandMenu, Composer } from 'confab-ui';
import { expect } from 'storybook/test';
import { echo } from '../support/content';
import { COMMANDS, MODELS, underMenu } from '../support/menus';

const meta = {
  title: 'Primitives/CommandMenu',
  component: CommandMenu,
  tags: ['autodocs', 'all-modes'],
  args: { commands: COMMANDS },
  render: (args) => (
    <ChatProvider sendMessage={echo} onError={() => {}}>
      <Composer>
        <CommandMenu {...args} />
      </Composer>
    </ChatProvider>
  ),
} satisfies Meta<typeof CommandMenu>;
export default meta;
type Story = StoryObj<typeof meta>;

/** Type `/` to open it. A provider's `commands` give the default composer this menu. */
export const Default: Story = {
  decorators: [underMenu],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), '/');
    await canvas.findByRole('listbox');
    await userEvent.keyboard('{ArrowDown}');
    await expect(canvas.getByRole('option', { selected: true })).toHaveTextContent('/search');
  },
};

/** Enter sends the text as it is. */
export const NoMatch: Story = {
  tags: ['!autodocs'],
  decorators: [underMenu],
  play: async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), '/usr');
    await expect(canvasElement.querySelector('[data-confab="menuStatus"]')).toBeVisible();
  },
};

export const CommandFailed: Story = {
  tags: ['!autodocs'],
  decorators: [underMenu],
  args: { commands: [{ name: 'share', run: () => Promise.reject(new Error('The server is down.')) }] },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), '/share with the team{Enter}');
    await expect(await canvas.findByRole('alert')).toHaveTextContent('/share');
    await expect(canvas.getByRole('textbox')).toHaveValue('/share with the team');
  },
};

export const InAPreset: Story = {
  tags: ['!autodocs'],
  render: () => (
    <div className="frame">
      <Chat sendMessage={echo} commands={COMMANDS} models={MODELS} attachments />
    </div>
  ),
  play: async ({ canvas, userEvent }) => {
    await canvas.findByRole('combobox');
    await userEvent.type(canvas.getByRole('textbox'), '/s');
    await expect(await canvas.findByRole('option', { name: /summarize/ })).toBeVisible();
  },
};
