import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { emulateTouchScreen, touch } from '../../support/input';
import { input, showChat, slot } from './support';

const tap = async (name) => (await touch(slot(name))).lift();

test('on a touch screen a finger queues, edits and stops', async () => {
  await emulateTouchScreen();
  const { chat } = await showChat({ whileBusy: 'queue' });
  void chat.send('First');
  await input().fill('Second');
  await tap('sendButton');
  await page.getByRole('button', { name: /^Edit .*Second/ }).click();
  await userEvent.keyboard('{Enter}line');
  await tap('confirmButton');
  await input().fill('Third');
  await tap('stopButton');
  await expect
    .poll(chat.getState)
    .toMatchObject({ queue: [{ content: 'Second\nline' }], queueHold: 'stopped', draft: 'Third' });
});
