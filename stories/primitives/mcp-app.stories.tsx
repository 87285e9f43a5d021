import type { Meta, StoryObj } from '@storybook/react-vite';
import { Chat, ChatProvider, type ToolPart } from 'confab-ui';
import { McpApp, McpAppFrame, McpAppRequest, McpAppRoot, mcpApps } from 'confab-ui/mcp-apps';
import { expect, fn } from 'storybook/test';
import { inColumn, ownWindow } from '../support/decorators';
import {
  chartApp,
  chartChunks,
  chartIsDrawn,
  JustFinished,
  storyApps,
  viewHasStarted,
  type Chart,
} from '../support/mcp-apps';
import { findInChat, replyEnds, say } from '../support/play';

const chart: Chart = {
  heading: 'Third quarter',
  note: 'July to September, all channels',
  series: [
    {
      name: 'Revenue',
      prefix: '$',
      suffix: 'k',
      rows: [
        ['Trail shoes', 412],
        ['Road shoes', 356],
        ['Jackets', 188],
        ['Packs', 97],
      ],
    },
    {
      name: 'Orders',
      rows: [
        ['Trail shoes', 3430],
        ['Road shoes', 3240],
        ['Jackets', 990],
        ['Packs', 1210],
      ],
    },
  ],
};

const call = {
  id: 'call-1',
  name: 'sales_by_product',
  state: 'done',
  input: { quarter: 3 },
  output: 'Trail shoes led the third quarter, with $412k.',
  app: chartApp(chart),
} satisfies Omit<ToolPart, 'type'>;

const onError = fn();
const sendMessage = fn(async function* () {
  yield 'Here they are.';
});

const meta = {
  title: 'Primitives/McpApp',
  component: McpApp,
  tags: ['autodocs', 'all-modes'],
  args: { call, ...storyApps },
  argTypes: { sandboxUrl: { control: false } },
  beforeEach: () => void [onError, sendMessage].forEach((spy) => spy.mockClear()),
  decorators: [
    (Story, context) =>
      context.parameters.wholeChat ? (
        <Story />
      ) : (
        <ChatProvider sendMessage={sendMessage} onError={onError}>
          {inColumn(Story, context)}
        </ChatProvider>
      ),
  ],
  play: ({ canvasElement }) => chartIsDrawn(canvasElement),
} satisfies Meta<typeof McpApp>;
export default meta;
type Story = StoryObj<typeof meta>;

const asking = (method: string, params: object): Story => ({
  args: { call: { ...call, app: chartApp({ ...chart, request: { method, params } }) } },
  render: (args) => <JustFinished {...args} />,
});

export const Default: Story = {};

/** The view's HTML has not arrived. */
export const Loading: Story = {
  args: { request: () => new Promise(() => {}) },
  play: ({ canvas }) => expect(canvas.getByText('Preparing…')).toBeVisible(),
};

/** The view has the call's input, and waits for its result. */
export const Running: Story = {
  args: { call: { ...call, state: 'running', output: undefined, app: chartApp() } },
  play: async ({ canvas, canvasElement }) => {
    await viewHasStarted(canvasElement);
    await expect(canvas.getByText('Running…')).toBeVisible();
  },
};

export const FullScreen: Story = {
  parameters: ownWindow(400),
  play: async ({ canvas, canvasElement, userEvent }) => {
    await chartIsDrawn(canvasElement);
    await userEvent.click(canvas.getByRole('button', { name: 'Full screen' }));
    await expect(canvas.getByRole('dialog', { name: 'Sales by product' }).offsetHeight).toBe(innerHeight);
    await userEvent.keyboard('{Escape}');
    await expect(canvas.queryByRole('dialog')).toBeNull();
    await userEvent.click(canvas.getByRole('button', { name: 'Full screen' }));
    await chartIsDrawn(canvasElement);
  },
};

export const AsksToRunATool: Story = {
  ...asking('tools/call', { name: 'save_chart', arguments: { report: 'Board pack', section: 'Sales' } }),
  play: async ({ canvas, canvasElement }) => {
    await expect(await canvas.findByRole('group', { name: 'Save to the report' })).toHaveTextContent(
      'Board pack',
    );
    await chartIsDrawn(canvasElement);
  },
};

export const AsksToOpenALink: Story = {
  ...asking('ui/open-link', { url: 'https://reports.example.com/sales/q3' }),
  play: async ({ canvas, canvasElement }) => {
    await expect(await canvas.findByText('Open a page on reports.example.com?')).toBeVisible();
    await chartIsDrawn(canvasElement);
  },
};

export const AsksToSendAMessage: Story = {
  ...asking('ui/message', {
    role: 'user',
    content: [{ type: 'text', text: 'Why did jackets fall in August?' }],
  }),
  play: async ({ canvas, canvasElement }) => {
    await expect(await canvas.findByText('Why did jackets fall in August?')).toBeVisible();
    await expect(sendMessage).not.toHaveBeenCalled();
    await chartIsDrawn(canvasElement);
  },
};

/** The card takes the view's place, and the cause goes to `onError`. */
export const ViewFailed: Story = {
  args: { call: { ...call, app: { resourceUri: 'ui://stories/missing' } } },
  play: async ({ canvas }) => {
    await expect(await canvas.findByText('The interactive view could not be shown.')).toBeVisible();
    await expect(onError).toHaveBeenCalledOnce();
  },
};

/** A call that waits for approval, has failed or was declined has no view. */
export const AwaitingApproval: Story = {
  args: { call: { ...call, state: 'awaiting-approval', output: undefined, app: chartApp() } },
  play: ({ canvas }) => expect(canvas.getByRole('button', { name: 'Confirm' })).toBeVisible(),
};

/** From parts: no box, no header and so no full screen. */
export const Bare: Story = {
  render: (args) => (
    <McpAppRoot {...args}>
      <McpAppFrame />
      <McpAppRequest />
    </McpAppRoot>
  ),
};

async function* answerWithChart() {
  yield* chartChunks('call-1', 'sales_by_product', chart);
  yield 'Trail shoes led the quarter, just ahead of road shoes.';
}

/** `renderers={mcpApps(…)}` is all that a preset needs. */
export const InAPreset: Story = {
  parameters: { wholeChat: true },
  render: () => (
    <div className="frame">
      <Chat sendMessage={answerWithChart} renderers={mcpApps(storyApps)} />
    </div>
  ),
  play: async ({ canvas, canvasElement }) => {
    await say(canvas, 'How did we do last quarter?');
    await findInChat(canvas, /Trail shoes led/);
    await replyEnds(canvas);
    await chartIsDrawn(canvasElement);
  },
};
