import { expect, test } from 'vitest';
import { chatIn, SCRIPT, visit } from './support';

async function open(page) {
  await page.evaluate(() => {
    window.chat = Confab.init({
      endpoint: '/api/chat',
      storageKey: 'test',
      sendInterval: 0,
      whileBusy: 'queue',
    });
    chat.open();
  });
  const chat = chatIn(page);
  const waits = (...texts) => expect.poll(() => chat.slot('queueItemText').allTextContents()).toEqual(texts);
  return { ...chat, waits };
}

test('a queue is edited, outlasts a reload, and goes once when two tabs resume it together', async () => {
  const { page, slot } = await visit(SCRIPT, { ignore: /ERR_ABORTED/ });
  const asked = [];
  await page.context().route('**/api/chat', (route) => {
    const { content } = route.request().postDataJSON().messages.at(-1);
    asked.push(content);
    // The first question is never answered.
    return content === 'First' ? undefined : route.continue();
  });
  const first = await open(page);
  await first.say('First');
  await slot('stopButton').waitFor();
  for (const text of ['Second', 'Third']) {
    await slot('input').fill(text);
    await slot('sendButton').click();
  }
  await slot('queueEditButton').first().click();
  await page.keyboard.type('!\n');
  await first.waits('Second!', 'Third');
  await expect
    .poll(() =>
      slot('queueEditButton')
        .first()
        .evaluate((button) => button.matches(':focus')),
    )
    .toBe(true);

  await page.reload();
  const other = await page.context().newPage();
  await other.goto(page.url());
  const tabs = [await open(page), await open(other)];
  for (const { waits } of tabs) await waits('Second!', 'Third');
  // One message presses Resume in both tabs, before either can hear of the other.
  for (const { slot } of tabs)
    await slot('queueResumeButton').evaluate((button) => {
      window.go = Object.assign(new BroadcastChannel('go'), { onmessage: () => button.click() });
    });
  await page.evaluate(() => new BroadcastChannel('go').postMessage(''));
  for (const { slot, waits } of tabs) {
    await slot('assistantBubble').getByText('Re Third').waitFor();
    await waits();
  }
  expect(asked).toEqual(['First', 'Second!', 'Third']);
});
