// One tab is writing a reply that has gone quiet, as during a slow tool.
import { manual } from 'confab-ui/testing';
import { expect, test } from 'vitest';
import { browserForEachTest, openSimulatedTab } from './simulated-tab';

const browser = browserForEachTest();
const replyOf = (tab) => tab.chat.getState().messages.findLast(({ role }) => role === 'assistant');
const STREAMING = { content: 'Looking', status: 'streaming' };

async function openTab(options?) {
  const tab = openSimulatedTab(browser, options);
  await browser.settle();
  return tab;
}

async function startWriter() {
  const writer = await openTab();
  void writer.chat.send('Question');
  await browser.settle();
  writer.backend.calls[0].push('Looking');
  await browser.settle();
  return writer;
}

async function waitHalfAMinute() {
  await browser.tick(30_000);
  await browser.settle();
}

test('a tab that opens shows it as streaming until its writer has gone', async () => {
  const writer = await startWriter();
  const other = await openTab();
  expect(replyOf(other)).toMatchObject(STREAMING);
  await waitHalfAMinute();
  await waitHalfAMinute();
  expect(replyOf(other)).toMatchObject(STREAMING);
  await writer.page.close();
  await waitHalfAMinute();
  expect(replyOf(other)).toMatchObject({ content: 'Looking', status: 'interrupted' });
});

test('asking for the writer stores nothing', async () => {
  await startWriter();
  const before = JSON.stringify(browser.disk);
  await openTab();
  await waitHalfAMinute();
  expect(JSON.stringify(browser.disk)).toBe(before);
});

test('a change to another message does not leave it streaming for ever', async () => {
  const writer = await startWriter();
  const [second, third] = [await openTab(), await openTab()];
  await writer.page.close();
  third.chat.updateMessage(third.chat.getState().messages[0].id, { metadata: { seen: true } });
  await browser.settle();
  await waitHalfAMinute();
  expect(replyOf(second).status).toBe('interrupted');
});

test('a tab that can resume it still does, and so outlasts the writer', async () => {
  const writer = await startWriter();
  const resume = manual();
  const other = await openTab({ extras: { resume } });
  await writer.page.close();
  resume.calls[0].push('Looking', ' done');
  resume.calls[0].end();
  await browser.settle();
  expect(replyOf(other)).toMatchObject({ content: 'Looking done', status: 'complete' });
});
