import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChatMessage, Plan, PlanProgress, PlanRoot, PlanTasks, type Task } from 'confab-ui';
import { expect } from 'storybook/test';
import { inColumn } from '../support/decorators';

const tasks: Task[] = [
  { title: 'Find tests of grip on wet rock', state: 'done', detail: '14 reviews, 3 with lab results' },
  { title: 'Compare the three best shoes', state: 'running' },
  { title: 'Check which are in stock in size 42' },
];

const meta = {
  title: 'Primitives/Plan',
  component: Plan,
  tags: ['autodocs', 'all-modes'],
  args: { tasks },
  decorators: [inColumn],
} satisfies Meta<typeof Plan>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Running: Story = {
  play: async ({ canvas }) => {
    await expect(canvas.getByText('1 of 3 done')).toBeVisible();
    await expect(canvas.getAllByRole('listitem')[1]).toHaveTextContent('best shoes In progress');
  },
};

export const Ended: Story = {
  args: {
    title: 'Choosing a trail shoe',
    tasks: [
      ...tasks.slice(0, 2).map((task): Task => ({ ...task, state: 'done' })),
      { ...tasks[2], state: 'failed', detail: 'The warehouse did not answer.' },
      { title: 'Reserve a pair', state: 'skipped' },
    ],
  },
};

/** A reply's component named `plan`. Its task stops running when the reply does. */
export const InAStoppedReply: Story = {
  render: () => (
    <ChatMessage
      message={{
        role: 'assistant',
        status: 'stopped',
        parts: [{ type: 'component', name: 'plan', props: { tasks } }],
      }}
    />
  ),
  play: async ({ canvas }) =>
    expect((await canvas.findAllByRole('listitem'))[1]).toHaveTextContent('Interrupted'),
};

export const FromParts: Story = {
  render: (args) => (
    <PlanRoot {...args}>
      <PlanTasks />
      <PlanProgress />
    </PlanRoot>
  ),
};
