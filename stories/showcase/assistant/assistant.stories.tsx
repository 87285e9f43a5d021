import type { Meta, StoryContext, StoryObj } from '@storybook/react-vite';
import type { SendMessage } from 'confab-ui';
import { manual } from 'confab-ui/testing';
import { useState } from 'react';
import { expect, fn, waitFor, within } from 'storybook/test';
import { fillsWindow, onDesktop } from '../../support/layouts';
import { chartIsDrawn } from '../../support/mcp-apps';
import { findInChat, replyEnds, say, selectWords } from '../../support/play';
import { Assistant } from './assistant';
import { research, RESEARCH_QUESTION } from './research';
import { guide, lookUp, notebook, QUESTIONS, SUGGESTIONS, type Options } from './script';

const meta = {
  title: 'Showcase/Assistant',
  component: Assistant,
  args: { sendMessage: guide(), suggestions: SUGGESTIONS, onFeedback: fn() },
  render: function WithThreads(args) {
    const [threadStore] = useState(notebook);
    return <Assistant {...args} threadStore={threadStore} />;
  },
  // A chat with a store keeps its draft in the browser, and each story starts with none.
  beforeEach() {
    for (const storage of [localStorage, sessionStorage])
      for (const key of Object.keys(storage)) if (key.startsWith('confab:')) storage.removeItem(key);
  },
  decorators: [fillsWindow],
  parameters: { layout: 'fullscreen', controls: { disable: true } },
  globals: onDesktop,
} satisfies Meta<typeof Assistant>;
export default meta;
type Story = StoryObj<typeof meta>;

const box = (element: Element) => element.getBoundingClientRect();

export const Start: Story = {
  play: async ({ canvas }) => {
    const greeting = await canvas.findByRole('heading', { name: 'Where shall we walk?' });
    const input = box(canvas.getByRole('textbox', { name: 'Message' }));
    await expect(box(greeting).top).toBeGreaterThan(innerHeight * 0.15);
    await expect(input.bottom).toBeLessThan(innerHeight * 0.7);
    await expect(box(canvas.getByRole('button', { name: 'Ask' })).top).toBeGreaterThanOrEqual(input.bottom);
  },
};

export const Conversation: Story = {
  args: { sendMessage: guide({ pause: 100, interval: 0 }) },
  play: async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(await canvas.findByRole('button', { name: QUESTIONS.kit }));
    await canvas.findByRole('heading', { name: 'Pack for two seasons' });
    await replyEnds(canvas);

    await userEvent.selectOptions(canvas.getByRole('combobox', { name: 'Model' }), 'Thorough');
    await userEvent.click(canvas.getByRole('textbox', { name: 'Message' }));
    await userEvent.paste(QUESTIONS.weather);
    const ask = canvas.getByRole('button', { name: 'Ask' });
    await userEvent.click(ask);
    // Only a thorough answer has the plan.
    await findInChat(canvas, /Come down through the larches to the tea room/);
    await replyEnds(canvas);

    await expect(canvas.getByRole('group', { name: 'Forecast' })).toHaveTextContent('Harrow Fell, Saturday');
    const question = await findInChat(canvas, QUESTIONS.weather);
    await waitFor(() => expect(box(question).top).toBeLessThan(130));
    await expect(box(question).top).toBeGreaterThan(box(canvas.getByText('Tarnwick')).bottom);
    await waitFor(() => expect(canvas.getAllByRole('button', { name: 'Regenerate' }).at(-1)).toBeVisible());
    await expect(canvasElement.querySelectorAll('svg:not([data-icon-set])')).toHaveLength(0);

    await expect(ask).toHaveAttribute('aria-disabled', 'true');
    await userEvent.paste('Can the dog come too?');
    await waitFor(() => expect(ask).not.toHaveAttribute('aria-disabled'));
    await userEvent.click(canvas.getByText('Tarnwick'));
  },
};

const server = manual();

/** The default card draws a look-up that failed, and the next one waits in the weather card. */
export const WaitingForTheWeather: Story = {
  args: { sendMessage: server },
  play: async ({ canvas, canvasElement }) => {
    await say(canvas, QUESTIONS.coast);
    const call = await server.nextCall();
    call.push(lookUp('island', 'Gull Island'));
    const card = await canvas.findByRole('group', { name: 'Forecast', busy: true });
    await expect(within(card).getByText('Reading the sky')).toBeVisible();

    call.push({ type: 'tool-result', id: 'island', error: 'The station is not reporting.' });
    await canvas.findByRole('button', { name: /Failed/ });
    await expect(card).not.toBeInTheDocument();

    call.push(
      'The island’s station is not reporting, so I will try the harbour.',
      lookUp('harbour', 'Gull Harbour'),
    );
    await canvas.findByRole('group', { name: 'Forecast', busy: true });
    await expect(canvasElement.querySelectorAll('svg:not([data-icon-set])')).toHaveLength(0);
  },
};

async function pick({ canvas, userEvent }: StoryContext, name: RegExp) {
  await userEvent.click(await canvas.findByRole('option', { name }));
}

/** Starts `/research` from its menu, and types as far as the menu of groups. */
async function startResearch(context: StoryContext) {
  const { canvas, userEvent } = context;
  await userEvent.click(await canvas.findByRole('textbox', { name: 'Message' }));
  await userEvent.keyboard('/re');
  await pick(context, /research/);
  await userEvent.paste('Which ridge suits ');
  await userEvent.keyboard('@');
  await canvas.findByRole('option', { name: /Family/ });
}

async function askForResearch(context: StoryContext) {
  await startResearch(context);
  await pick(context, /Family/);
  await context.userEvent.paste('on Saturday?');
  await context.userEvent.click(context.canvas.getByRole('button', { name: 'Ask' }));
  await within(context.canvas.getByRole('log')).findByText(RESEARCH_QUESTION);
}

/** A command, then a mention. Go on from here to watch the whole task. */
export const ResearchAsking: Story = { name: 'Research: asking', play: startResearch };

const researcher = manual();

/** The plan moves on, a sub-agent checks the paths, and a second question waits its turn. */
export const ResearchWorking: Story = {
  name: 'Research: working',
  args: { sendMessage: researcher },
  play: async (context) => {
    const { canvas, canvasElement, userEvent } = context;
    await askForResearch(context);
    const call = await researcher.nextCall();
    await expect(call.messages.at(-1)?.metadata).toMatchObject({ mentions: [{ id: 'family' }] });
    call.push(...research().slice(0, 4).flat());
    await userEvent.click(
      await canvas.findByRole('button', { name: /Read trip reports|Check paths/, expanded: false }),
    );
    await say(canvas, 'Where can we park?');
    await canvas.findByText('Queued until this reply ends');
    await expect(canvasElement.querySelectorAll('svg:not([data-icon-set])')).toHaveLength(0);
  },
};

let skipped = 0;

/** Answers at once, and moves the clock on as if checking the paths had taken 12 s. */
const hurried: SendMessage<Options> = async function* (messages, request) {
  for await (const chunk of guide({ pause: 100, interval: 0 })(messages, request)) {
    if (typeof chunk !== 'string' && chunk.type === 'tool-result' && chunk.id === 'paths') skipped = 12_000;
    yield chunk;
  }
};

function withSkippingClock() {
  const { now } = Date;
  skipped = 0;
  Date.now = () => now() + skipped;
  return () => void (Date.now = now);
}

async function finishResearch(context: StoryContext) {
  await askForResearch(context);
  await context.canvas.findByRole('button', { name: /^Source 2/ });
  await replyEnds(context.canvas);
  await chartIsDrawn(context.canvasElement);
  await context.canvas.findByRole('button', { name: 'Read aloud' });
  await expect(context.canvasElement.querySelectorAll('svg:not([data-icon-set])')).toHaveLength(0);
}

/** The work is one line, the chart is an MCP App, and each claim has its source. */
export const ResearchAnswer: Story = {
  name: 'Research: answer',
  args: { sendMessage: hurried },
  beforeEach: withSkippingClock,
  play: async (context) => {
    await finishResearch(context);
    await expect(context.canvas.getByRole('button', { name: /^Worked for/ })).toBeVisible();
    await context.userEvent.click(context.canvas.getByRole('button', { name: /^Source 2/ }));
    await context.canvas.findByText(/closed for repair/);
  },
};

export const ResearchQuoting: Story = {
  name: 'Research: quoting',
  args: { sendMessage: hurried },
  beforeEach: withSkippingClock,
  play: async (context) => {
    const { canvas, userEvent } = context;
    await finishResearch(context);
    selectWords(await findInChat(canvas, /broad and grassy/), 'broad and grassy');
    await userEvent.click(await canvas.findByRole('button', { name: 'Quote' }));
    await userEvent.paste('Is there any shade?');
    await expect(canvas.getByRole('textbox', { name: 'Message' })).toHaveValue(
      '> broad and grassy\n\nIs there any shade?',
    );
  },
};
