import { useChat } from '@ai-sdk/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { simulateReadableStream, type ChatTransport, type UIMessage, type UIMessageChunk } from 'ai';
import { Chat } from 'confab-ui';
import { useAiSdkChat } from 'confab-ui/ai-sdk';
import { expect, userEvent } from 'storybook/test';
import { ignoreError } from '../support/content';
import { inFrame } from '../support/decorators';
import { findInChat, replyEnds, say } from '../support/play';

export default {
  title: 'Recipes/AI SDK',
  decorators: [inFrame],
  parameters: { docs: { codePanel: true } },
} satisfies Meta;

const text = (delta: string): UIMessageChunk[] => [
  { type: 'text-start', id: 'text' },
  { type: 'text-delta', id: 'text', delta },
  { type: 'text-end', id: 'text' },
];

/** What a route with a `refund` tool would send. */
function answer(last: UIMessage | undefined): UIMessageChunk[] {
  const call = last?.parts.find((part) => 'approval' in part);
  const toolCallId = call?.toolCallId ?? `call-${last?.id}`;
  if (call?.approval?.approved) {
    return [
      { type: 'tool-output-available', toolCallId, output: { refunded: '€24.00' } },
      { type: 'start-step' },
      ...text('Done. The money is back on your card within five days.'),
      {
        type: 'source-url',
        sourceId: 'returns',
        url: 'https://example.com/returns',
        title: 'Returns policy',
      },
    ];
  }
  if (call) return [{ type: 'tool-output-denied', toolCallId }, ...text('I have left the order as it is.')];
  if (!JSON.stringify(last?.parts).match(/refund/i))
    return [{ type: 'error', errorText: 'This demo only knows refunds. Ask for one.' }];
  return [
    ...text('That order can still be returned.'),
    {
      type: 'tool-input-available',
      toolCallId,
      toolName: 'refund',
      input: { order: 1042, amount: '€24.00' },
    },
    { type: 'tool-approval-request', toolCallId, approvalId: toolCallId },
  ];
}

const transport: ChatTransport<UIMessage> = {
  sendMessages: async ({ messages }) => simulateReadableStream({ chunks: answer(messages.at(-1)) }),
  reconnectToStream: async () => null,
};

/** The AI SDK's `useChat` keeps the messages, and a preset shows them with their approvals and sources. */
export const KeepYourUseChat: StoryObj = {
  name: 'Keep your useChat',
  render: function Orders() {
    const chat = useAiSdkChat(useChat({ transport }));
    return <Chat chat={chat} title="Orders" messageActions onError={ignoreError} />;
  },
  play: async ({ canvas }) => {
    await say(canvas, 'Please refund order 1042');
    await userEvent.click(await canvas.findByRole('button', { name: 'Confirm' }));
    await expect(await findInChat(canvas, /back on your card/)).toBeVisible();
    await replyEnds(canvas);
    await expect(await canvas.findByRole('link', { name: /Returns policy/ })).toBeVisible();
  },
};

/** The sentence that the route's `onError` returns is shown, with Retry. */
export const RouteError: StoryObj = {
  ...KeepYourUseChat,
  name: 'The route fails',
  play: async ({ canvas }) => {
    await say(canvas, 'Where is my order?');
    await expect(await findInChat(canvas, /only knows refunds/)).toBeVisible();
    await expect(canvas.getByRole('button', { name: 'Retry' })).toBeVisible();
  },
};
