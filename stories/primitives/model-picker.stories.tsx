import type { Meta, StoryObj } from '@storybook/react-vite';
import { Chat, ChatProvider, Composer, ModelPicker } from 'confab-ui';
import { expect } from 'storybook/test';
import { echo } from '../support/content';
import { inColumn, inFrame } from '../support/decorators';
import { MODELS } from '../support/menus';

const meta = {
  title: 'Primitives/ModelPicker',
  component: ModelPicker,
  tags: ['autodocs', 'all-modes'],
} satisfies Meta<typeof ModelPicker>;
export default meta;
type Story = StoryObj<typeof meta>;

/** A provider's `models` give the default composer a picker. */
export const Default: Story = {
  decorators: [inColumn],
  render: () => (
    <ChatProvider sendMessage={echo} models={MODELS}>
      <Composer />
    </ChatProvider>
  ),
  play: async ({ canvas, userEvent }) => {
    const picker = await canvas.findByRole('combobox');
    await userEvent.selectOptions(picker, 'deep');
    await expect(picker).toHaveValue('deep');
  },
};

export const Inline: Story = {
  decorators: [inColumn],
  render: (args) => (
    <ChatProvider sendMessage={echo} models={MODELS}>
      <Composer>
        <ModelPicker {...args} />
      </Composer>
    </ChatProvider>
  ),
};

export const Disabled: Story = {
  decorators: [inColumn],
  render: () => (
    <ChatProvider sendMessage={echo} models={MODELS} defaultModel="balanced">
      <Composer disabled />
    </ChatProvider>
  ),
  play: async ({ canvas }) => expect(await canvas.findByRole('combobox')).toBeDisabled(),
};

/** Placed anywhere else under the provider, it replaces the composer's. */
export const InTheHeader: Story = {
  decorators: [inFrame],
  render: (args) => <Chat sendMessage={echo} models={MODELS} actions={<ModelPicker {...args} />} />,
  play: async ({ canvas }) => expect(await canvas.findAllByRole('combobox')).toHaveLength(1),
};
