import 'confab-ui/styles.css';
import { Chat, ChatProvider } from 'confab-ui';
import { createChat } from 'confab-ui/core';
import { McpApp, mcpApps } from 'confab-ui/mcp-apps';
import { manual, scripted } from 'confab-ui/testing';
import { Activity, StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { chartApp, chartChunks, chartIsDrawn, storyApps } from '../../../stories/support/mcp-apps';

const chart = {
  heading: 'Sales',
  series: [{ name: 'Orders', rows: [['Shoes', 3]] }],
  request: { method: 'tools/call', params: { name: 'save_chart', arguments: {} } },
};
const done = { id: 'c', name: 'sales', state: 'done', app: chartApp({ ...chart, request: undefined }) };

function spiedApps() {
  const request = vi.fn(storyApps.request);
  const count = (name) => request.mock.calls.filter(([{ method }]) => method === name).length;
  return { options: { ...storyApps, request, confirm: false }, count };
}

/** A chat in which the view has started, and has made its call, while the reply is still open. */
async function startReply() {
  const { options, count } = spiedApps();
  const backend = manual();
  const chat = createChat({ sendMessage: backend });
  const ui = (mode = 'visible') => (
    <StrictMode>
      <Activity mode={mode}>
        <Chat chat={chat} renderers={mcpApps({ ...options })} style={{ height: 600 }} />
      </Activity>
    </StrictMode>
  );
  const view = await render(ui());
  void chat.send('Sales?');
  const call = await backend.nextCall();
  call.push(...chartChunks('c', 'sales', chart));
  await expect.poll(() => count('tools/call')).toBe(1);
  return { ...view, ui, chat, backend, call, count, frame: () => view.container.querySelector('iframe') };
}

test('a view runs on through new inline options, more of the reply, and being hidden', async () => {
  const { rerender, ui, call, chat, count, frame, container } = await startReply();
  const [first, reads] = [frame(), count('resources/read')];
  call.push('There.');
  call.end();
  await expect.poll(() => chat.getState().messages[1].parts[0].app.startupCalls).toHaveLength(1);
  await rerender(ui('hidden'));
  await rerender(ui());
  await chartIsDrawn(container);
  expect([frame(), count('resources/read'), count('tools/call')]).toEqual([first, reads, 1]);
  expect(chat.getState().messages[1].content).toBe('There.');
});

test('a view is new even if its reply ends before it is drawn', async () => {
  const { options, count } = spiedApps();
  const chat = createChat({ sendMessage: scripted([chartChunks('c', 'sales', chart)]) });
  await chat.send('Sales?');
  await render(<Chat chat={chat} renderers={mcpApps(options)} style={{ height: 600 }} />);
  await expect.poll(() => count('tools/call')).toBe(1);
});

test('a call that Retry carries into a new reply does not run its view’s call again', async () => {
  const { chat, backend, count, frame, container } = await startReply();
  const first = frame();
  chat.stop();
  void chat.retry();
  (await backend.nextCall()).end();
  await expect.poll(frame).not.toBe(first);
  await chartIsDrawn(container);
  await expect.poll(() => chat.getState().messages.at(-1).parts[0].app.startupCalls).toHaveLength(1);
  expect([count('tools/list'), count('tools/call')]).toEqual([1, 1]);
});

test('a view that the browser reloads, because its element was moved, starts again', async () => {
  const { container } = await render(<McpApp {...storyApps} call={done} />);
  await chartIsDrawn(container);
  const first = container.querySelector('iframe');
  document.body.append(container);
  await expect.poll(() => container.querySelector('iframe')).not.toBe(first);
  await chartIsDrawn(container);
});

test('no view is fetched before consent', async () => {
  const { options, count } = spiedApps();
  const chat = createChat({ sendMessage: manual(), consent: { version: '1' } });
  const { container } = await render(
    <ChatProvider chat={chat}>
      <McpApp {...options} call={done} />
    </ChatProvider>,
  );
  expect([container.querySelector('iframe'), count('resources/read')]).toEqual([null, 0]);
  onTestFinished(chat.withdrawConsent);
  chat.grantConsent();
  await chartIsDrawn(container);
});

test('a view runs in a shadow root in another window', async () => {
  const other = document.body.appendChild(document.createElement('iframe'));
  onTestFinished(() => other.remove());
  const root = other.contentDocument.body.attachShadow({ mode: 'open' });
  await render(createPortal(<McpApp {...storyApps} call={done} />, root));
  await expect.poll(() => root.querySelector('iframe')?.dataset.state).toBe('ready');
});

test('a renderer for the tool’s name wins, and a call with no view keeps its card', async () => {
  const parts = [
    { type: 'tool', ...done },
    { type: 'tool', id: 'd', name: 'search', state: 'done' },
  ];
  const { container } = await render(
    <Chat
      sendMessage={manual()}
      initialMessages={[{ role: 'assistant', parts }]}
      renderers={{ ...mcpApps(storyApps), tools: { sales: () => 'My own' } }}
    />,
  );
  await expect.element(page.getByText('My own')).toBeVisible();
  await expect.element(page.getByRole('group', { name: 'Search' })).toBeVisible();
  expect(container.querySelector('[data-confab=app]')).toBeNull();
});
