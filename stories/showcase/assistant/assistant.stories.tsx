import type { Meta, StoryObj } from '@storybook/react-vite';
import { manual } from 'confab-ui/testing';
import { useState } from 'react';
import { expect, fn, waitFor, within } from 'storybook/test';
import { fillsWindow, onDesktop } from '../../support/layouts';
import { findInChat, replyEnds, say } from '../../support/play';
import { Assistant } from './assistant';
import { guide, lookUp, notebook, QUESTIONS, SUGGESTIONS } from './script';

const meta = {
  title: 'Showcase/Assistant',
  component: Assistant,
  args: { sendMessage: guide(), suggestions: SUGGESTIONS, onFeedback: fn() },
  render: function WithThreads(args) {
    const [threadStore] = useState(notebook);
    return <Assistant {...args} threadStore={threadStore} />;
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

    await userEvent.click(canvas.getByRole('button', { name: 'Thorough' }));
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
