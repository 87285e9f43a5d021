import { useChat } from '@ai-sdk/react';
import {
  Chat,
  ChatSidebar,
  ChatWidget,
  ChatWorkspace,
  MessageParts,
  MessageRoot,
  PromptBar,
  useMessage,
} from 'confab-ui';
import { useAiSdkChat } from 'confab-ui/ai-sdk';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { button, Frame, input, lastReply, silenceErrors, slots } from './support';

/** Draws a preset over the real `useChat`, whose responses the test writes. */
async function show(Preset, props = () => ({}), messages = []) {
  const responses = [];
  const transport = {
    sendMessages: async (request) =>
      new ReadableStream({
        start(controller) {
          const push = (...events) => events.forEach((event) => controller.enqueue(event));
          responses.push({ request, push, end: (...events) => (push(...events), controller.close()) });
        },
      }),
  };
  const App = () => <Preset chat={useAiSdkChat(useChat({ transport, messages }))} {...props()} />;
  await render(<App />, { wrapper: Frame });
  const nextResponse = () => vi.waitUntil(() => responses.shift(), { timeout: 10_000 });
  return {
    nextResponse,
    async say(text) {
      await input().fill(text);
      await userEvent.keyboard('{Enter}');
      return nextResponse();
    },
  };
}

const start = { type: 'text-start', id: 't' };
const more = (delta) => ({ type: 'text-delta', id: 't', delta });
const whole = (text) => [start, more(text), { type: 'text-end', id: 't' }];

test.each([
  ['Chat', Chat],
  ['ChatWidget', ChatWidget],
  ['ChatSidebar', ChatSidebar],
  ['ChatWorkspace', ChatWorkspace],
  ['PromptBar', PromptBar],
])('%s streams a reply, and stops it', async (_, Preset) => {
  const logged = silenceErrors();
  const { say } = await show(Preset, () => ({ defaultOpen: true }));
  const response = await say('Hi');
  response.push(start, more('Hel'));
  await expect.poll(lastReply).toBe('Hel');
  response.push(more('lo'));
  await expect.poll(lastReply).toBe('Hello');
  await button('Stop').click();
  await expect.element(button('Retry')).toBeVisible();
  expect(response.request.abortSignal.aborted).toBe(true);
  expect(logged).not.toHaveBeenCalled();
});

test.each([
  ['props that stay the same', (props) => props],
  ['an inline prop', ({ renderers }) => ({ renderers: { ...renderers } })],
])('with %s, a token redraws no row and no tool card', async (name, pass) => {
  const renders = vi.fn();
  function Row() {
    renders(useMessage().message.id);
    return (
      <MessageRoot>
        <MessageParts />
      </MessageRoot>
    );
  }
  const Stock = () => (renders('card'), (<p>In stock</p>));
  const Header = () => (renders('header'), null);
  const props = { renderers: { row: Row, tools: { stock: Stock }, header: Header } };
  const earlier = [
    { id: 'u', role: 'user', parts: [{ type: 'text', text: 'Earlier' }] },
    { id: 'a', role: 'assistant', parts: [{ type: 'text', text: 'Yes.' }] },
  ];
  const { say } = await show(Chat, () => pass(props), earlier);
  const response = await say('Stock?');
  response.push(
    { type: 'start', messageMetadata: { model: 'deep' } },
    { type: 'tool-input-available', toolCallId: 'c', toolName: 'stock', input: { sku: 1 } },
    { type: 'tool-output-available', toolCallId: 'c', output: { left: 3 } },
    start,
    more('a'),
  );
  await expect.poll(lastReply).toBe('a');
  expect(renders).toHaveBeenCalledWith('card');

  renders.mockClear();
  for (const text of ['ab', 'abc', 'abcd']) {
    response.push(more(text.at(-1)));
    await expect.poll(lastReply).toBe(text);
  }
  const allowed = name === 'an inline prop' ? ['header'] : [];
  expect(renders.mock.calls.flat().filter((part) => !allowed.includes(part))).toEqual([]);
});

test('the buttons of a message regenerate, rate and edit it', async () => {
  const onFeedback = vi.fn();
  const { say, nextResponse } = await show(Chat, () => ({
    messageActions: true,
    showActions: 'always',
    onFeedback,
  }));
  (await say('Hi')).end(...whole('One'));
  await button('Regenerate').click();
  const again = await nextResponse();
  expect(again.request.trigger).toBe('regenerate-message');
  again.end(...whole('Two'));
  await expect.poll(lastReply).toBe('Two');

  await button('Good reply').click();
  await expect.element(button('Good reply')).toHaveAttribute('aria-pressed', 'true');

  await button('Edit').click();
  await page.getByRole('textbox', { name: 'Edit' }).fill('Hello');
  await userEvent.keyboard('{Enter}');
  (await nextResponse()).end(...whole('Three'));
  await expect.poll(lastReply).toBe('Three');
  expect(slots('userBubble').map(({ textContent }) => textContent)).toEqual(['Hello']);
});

test('a file from the composer goes as a file part', async () => {
  const { say } = await show(Chat, () => ({ attachments: true }));
  await userEvent.upload(
    document.querySelector('input[type=file]'),
    new File(['Tea'], 'notes.txt', { type: 'text/plain' }),
  );
  await expect.element(button('Send')).toBeEnabled();
  const { request } = await say('Read this');
  expect(request.messages[0].parts).toMatchObject([
    { type: 'file', filename: 'notes.txt', url: expect.stringContaining(btoa('Tea')) },
    { text: 'Read this' },
  ]);
});
