import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ChatMessage,
  Steps,
  StepsLabel,
  StepsList,
  StepsRoot,
  StepsToggle,
  type Part,
  type ToolPart,
} from 'confab-ui';
import { expect, fn } from 'storybook/test';
import { inColumn } from '../support/decorators';

const call = (name: string, fields?: Partial<ToolPart>): ToolPart => ({
  type: 'tool',
  id: name,
  name,
  state: 'done',
  remote: true,
  input: { query: 'trail shoes for wet rock' },
  ...fields,
});

const thought: Part = {
  type: 'reasoning',
  text: 'Grip on wet rock matters most, so I should start from tests and not from the makers’ claims.',
  duration: 3000,
  timing: { start: 0, end: 3000 },
};
const search = call('search_reviews', { output: { found: 14 }, timing: { start: 3000, end: 7000 } });
const stock = call('check_stock', { timing: { start: 7000, end: 12_000 } });
const reserve = call('reserve_pair', { state: 'awaiting-approval', input: { product: 'Ridge 2', size: 42 } });

const research = (...last: Part[]) =>
  call('research_grip', {
    state: 'running',
    parts: [
      call('read_lab_test'),
      { type: 'text', text: 'The **Ridge 2** held best on wet granite.' },
      ...last,
    ],
  });

const meta = {
  title: 'Primitives/Steps',
  component: Steps,
  tags: ['autodocs', 'all-modes'],
  args: { parts: [thought, search, stock], onApprove: fn() },
  decorators: [inColumn],
} satisfies Meta<typeof Steps>;
export default meta;
type Story = StoryObj<typeof meta>;

const toggleIn = (element: HTMLElement) => element.querySelector<HTMLElement>('[data-confab="stepsToggle"]')!;

export const Done: Story = {
  play: async ({ canvas }) => {
    await expect(canvas.getByRole('button', { name: 'Worked for 12 s', expanded: false })).toBeVisible();
    await expect(canvas.queryByText('Search reviews')).toBeNull();
  },
};

export const Running: Story = {
  args: { parts: [thought, search, { ...stock, state: 'running' }] },
  play: ({ canvas }) => expect(canvas.getByRole('button', { name: 'Check stock' })).toBeVisible(),
};

export const Thinking: Story = { args: { parts: [thought], streaming: true, defaultOpen: true } };

export const Unfolded: Story = {
  play: async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(toggleIn(canvasElement));
    await userEvent.click(canvas.getByRole('button', { name: /Search reviews/ }));
    await expect(await canvas.findByText('Found')).toBeVisible();
  },
};

/** Steps that were stored with no times are counted. */
export const WithoutTimes: Story = {
  args: { parts: [call('search_reviews'), call('check_stock')] },
  play: ({ canvas }) => expect(canvas.getByRole('button', { name: '2 steps' })).toBeVisible(),
};

export const NeedsApproval: Story = {
  args: { parts: [thought, search, reserve] },
  play: async ({ canvas, userEvent, args }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Confirm' }));
    await expect(args.onApprove).toHaveBeenCalledWith('reserve_pair');
  },
};

export const Failed: Story = {
  args: { parts: [thought, search, { ...stock, state: 'failed', error: 'The warehouse did not answer.' }] },
  play: ({ canvas }) => expect(canvas.getByText('Check stock')).toBeVisible(),
};

export const SubAgent: Story = {
  args: { parts: [thought, research(call('read_forum', { state: 'running' }))], defaultOpen: true },
  play: async ({ canvas, userEvent }) => {
    await expect(canvas.getByRole('button', { name: 'Research grip · Read forum' })).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Read forum' }));
    await expect(canvas.getByText('Ridge 2')).toBeVisible();
  },
};

/** The calls that lead to the question stay in view with it. */
export const SubAgentNeedsApproval: Story = {
  render: () => (
    <ChatMessage
      steps
      message={{ role: 'assistant', status: 'paused', parts: [thought, research(reserve)] }}
    />
  ),
  play: async ({ canvas }) => {
    await expect(await canvas.findByText('Paused')).toBeVisible();
    await expect(canvas.getByRole('button', { name: 'Confirm' })).toBeVisible();
    await expect(canvas.queryByText('Read lab test')).toBeNull();
  },
};

const answer: Part = { type: 'text', text: 'Take the Ridge 2. It grips best, and your size is in stock.' };

export const InAMessage: Story = {
  render: () => (
    <ChatMessage steps message={{ role: 'assistant', parts: [thought, search, stock, answer] }} />
  ),
  play: async ({ canvas }) => expect(await canvas.findByText('Worked for 12 s')).toBeVisible(),
};

/** Without `steps`, a sub-agent's work starts unfolded under its card. */
export const SubAgentUnderACard: Story = {
  render: () => (
    <ChatMessage message={{ role: 'assistant', parts: [{ ...research(), state: 'done' }, answer] }} />
  ),
  play: async ({ canvas }) => expect(await canvas.findByText('Read lab test')).toBeVisible(),
};

export const FromParts: Story = {
  render: (args) => (
    <StepsRoot {...args} defaultOpen>
      <StepsList renderStep={(part) => (part.type === 'tool' ? <code>{part.name}()</code> : undefined)} />
      <StepsToggle>
        <StepsLabel />
      </StepsToggle>
    </StepsRoot>
  ),
};
