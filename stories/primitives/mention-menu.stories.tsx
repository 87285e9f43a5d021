import type { Meta, StoryObj } from '@storybook/react-vite';
import { Composer, ComposerMenuList, ComposerMenuOption, ComposerMenuStatus, MentionMenu } from 'confab-ui';
import { FileText, UserRound } from 'lucide-react';
import { expect, fn, waitFor } from 'storybook/test';
import { PEOPLE, underMenu } from '../support/menus';

const onSend = fn();

const meta = {
  title: 'Primitives/MentionMenu',
  component: MentionMenu,
  tags: ['autodocs', 'all-modes'],
  args: { mentions: PEOPLE },
  render: (args) => (
    <Composer onSend={onSend}>
      <MentionMenu {...args} />
    </Composer>
  ),
  decorators: [underMenu],
} satisfies Meta<typeof MentionMenu>;
export default meta;
type Story = StoryObj<typeof meta>;

const showsStatus =
  (state: string): Story['play'] =>
  async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), '@an');
    await waitFor(() =>
      expect(canvasElement.querySelector(`[data-confab="menuStatus"][data-state="${state}"]`)).toBeVisible(),
    );
  };

/** Type `@` to open it. A provider's `mentions` give the default composer this menu. */
export const Default: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), 'Ask @a');
    await expect(await canvas.findAllByRole('option')).toHaveLength(3);
  },
};

export const Picked: Story = {
  tags: ['!autodocs'],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), 'Ask @mei');
    await userEvent.click(await canvas.findByRole('option'));
    await expect(canvas.getByRole('textbox')).toHaveValue('Ask @Mei Tanaka ');
  },
};

export const Searching: Story = {
  tags: ['!autodocs'],
  args: { mentions: () => new Promise(() => {}) },
  play: showsStatus('loading'),
};

export const NoMatch: Story = {
  tags: ['!autodocs'],
  args: { mentions: async () => [] },
  play: showsStatus('empty'),
};

export const SearchFailed: Story = {
  tags: ['!autodocs'],
  args: { mentions: () => Promise.reject(new Error('The directory is down.')) },
  play: showsStatus('failed'),
};

export const LongList: Story = {
  tags: ['!autodocs'],
  args: {
    mentions: Array.from({ length: 30 }, (_, index) => ({
      id: String(index),
      label:
        index === 1
          ? 'Minutes of the extraordinary general meeting, with all appendices.pdf'
          : `Report ${index + 1}.pdf`,
      description: 'Shared with the finance and the research teams last week',
    })),
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), '@');
    await expect(await canvas.findAllByRole('option')).toHaveLength(30);
  },
};

/** Options of your own, from the menu's parts. */
export const OwnOptions: Story = {
  render: (args) => (
    <Composer onSend={onSend}>
      <MentionMenu {...args} style={{ width: 260 }}>
        <ComposerMenuList>
          {(entry) => {
            const Icon = (entry.data as { kind: string }).kind === 'file' ? FileText : UserRound;
            return (
              <ComposerMenuOption entry={entry}>
                <Icon aria-hidden size={16} strokeWidth={1.75} />
                {entry.label}
              </ComposerMenuOption>
            );
          }}
        </ComposerMenuList>
        <ComposerMenuStatus />
      </MentionMenu>
    </Composer>
  ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), '@');
    await expect(await canvas.findByRole('option', { name: 'Mei Tanaka' })).toBeVisible();
  },
};
