// @vitest-environment jsdom
import { editMessage } from 'confab-ui/threads';
import { expect, test } from 'vitest';
import { says } from '../../support/ai-sdk-route';
import { openSdkChat } from './support';

test('a route gets the model and the mentions, and after an edit those that are left', async () => {
  const mentions = [
    { id: 'u1', label: 'Ann', data: { team: 'design' } },
    { id: 'u2', label: 'Bo' },
  ];
  const models = [{ id: 'fast', label: 'Fast' }];
  const { chat, bodies, shows, state } = await openSdkChat([says('One'), says('Two')], { models });
  await chat.send({ content: '@Ann and @Bo', metadata: { mentions } });
  await shows({ content: 'One', status: 'complete' });
  await editMessage(chat, state().messages[0].id, 'Only @Bo');
  expect(bodies.map(({ model, messages }) => [model, messages[0].metadata.mentions])).toEqual([
    ['fast', mentions],
    ['fast', [mentions[1]]],
  ]);
});
