import type { Meta, StoryObj } from '@storybook/react-vite';
import { Fab, FabTeaser } from 'confab-ui';
import { expect, fn } from 'storybook/test';
import { inArabic, onPhone, ownWindow } from '../support/decorators';

const meta = {
  title: 'Primitives/FabTeaser',
  component: FabTeaser,
  tags: ['autodocs'],
  args: { children: 'Hi there! Need a hand?', dismissed: false, onDismiss: fn() },
  render: (args) => (
    <>
      <Fab position={args.position} offset={args.offset} />
      <FabTeaser {...args} />
    </>
  ),
  parameters: ownWindow(220),
} satisfies Meta<typeof FabTeaser>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  play: async ({ userEvent, args }) => {
    await userEvent.keyboard('{Escape}');
    await expect(args.onDismiss).toHaveBeenCalledOnce();
  },
};

export const Phone: Story = {
  globals: onPhone,
  args: {
    children: (
      <>
        <strong style={{ display: 'block', fontWeight: 600 }}>Maya from Acme</strong>
        Choosing a plan? Ask us anything. We reply in a few minutes.
      </>
    ),
  },
};

export const RightToLeft: Story = {
  args: { children: 'مرحبًا! هل تحتاج إلى مساعدة؟' },
  decorators: [inArabic],
};
