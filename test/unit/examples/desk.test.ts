import { sessionTokens, webSocket } from 'confab-ui/backends';
import { expect, test } from 'vitest';
import { startExample } from '../../support/http-example';
import { liveChat, socketsFrom } from '../../support/http-socket';

test('an agent takes over, reads, types, answers and corrects, and a page that was away catches up', async () => {
  const { url, desk, agent } = await startExample();
  const session = sessionTokens({ url: `${url}/api/session` });
  const backend = webSocket({ url: `${url}/api/socket`, session, WebSocket: socketsFrom(url) });
  const { chat, last } = liveChat(backend, { consent: { version: '2026-03', granted: true } });
  const receipts = () => chat.getState().messages.flatMap(({ receipt }) => receipt ?? []);

  await chat.send('Talk to a person');
  expect(chat.getState().recipient).toBe('person');
  await Promise.all([chat.send('One'), chat.send('Two')]);
  expect(desk.map(({ text }) => text)).toEqual(['Talk to a person', 'One', 'Two']);
  await expect.poll(receipts).toEqual(Array(3).fill('delivered'));

  const [{ id }] = desk;
  await agent.showTyping(id);
  await expect.poll(() => chat.getState().typing).toEqual([{ name: 'Support desk', human: true }]);
  await agent.send(id, 'Monday');
  await expect.poll(() => [last().content, chat.getState().typing]).toEqual(['Monday', []]);

  chat.dispose();
  await agent.markRead(id);
  await agent.correct(id, 'Tuesday');
  await chat.startSession();
  await expect.poll(() => [last().content, receipts()]).toEqual(['Tuesday', Array(3).fill('read')]);
});
