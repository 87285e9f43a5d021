// Two devices show one paused reply. They share a store, and never hear each other.
import { switchBranch } from 'confab-ui/threads';
import { describe, expect, test } from 'vitest';
import { browserForEachTest, openSimulatedTab } from './simulated-tab';

const browser = browserForEachTest();
const PAUSE = [
  { type: 'tool-call', id: 'c1', name: 'pay', input: {} },
  { type: 'tool-approval', id: 'c1' },
];

async function openDevice(options?) {
  // With no channel it hears no other page, like a browser on another machine.
  const { BroadcastChannel } = globalThis;
  globalThis.BroadcastChannel = undefined;
  const device = openSimulatedTab(browser, options);
  await browser.settle();
  globalThis.BroadcastChannel = BroadcastChannel;
  return device;
}

async function approve(device, text, output = text) {
  const count = device.backend.calls.length;
  device.chat.approveTool('c1');
  await browser.settle();
  const call = device.backend.calls[count];
  call.push({ type: 'tool-result', id: 'c1', output }, text);
  call.end();
  await browser.settle();
}

async function pause(device, ...before) {
  void device.chat.send('Question');
  await browser.settle();
  device.backend.calls[0].push(...before, ...PAUSE);
  device.backend.calls[0].end();
  await browser.settle();
}

async function pauseOnBoth(options?) {
  const laptop = await openDevice();
  await pause(laptop);
  return { laptop, phone: await openDevice(options) };
}

/** The texts of each branch that a new visit can turn to, with the one that it opens on first. */
async function storedBranches() {
  // The first visit stores what a closed page has left in its journal.
  await openDevice();
  const { chat, page, contents } = await openDevice();
  const branches = [contents().join(' > ')];
  for (const { message } of chat.getState().alternatives) {
    page.run(() => switchBranch(chat, message.id));
    branches.push(contents().join(' > '));
  }
  return [...new Set(branches)];
}

describe('a reply that is approved on a second device', () => {
  test('leaves what the first one got as a branch, with all that followed it', async () => {
    const { laptop, phone } = await pauseOnBoth();
    await approve(laptop, 'Paid once');
    await laptop.say('Thanks');
    await approve(phone, 'Paid twice');
    expect(await storedBranches()).toEqual([
      'Question > Paid twice',
      'Question > Paid once > Thanks > Re Thanks',
    ]);
  });

  test('keeps the first one’s result, although it came with no text', async () => {
    const { laptop, phone } = await pauseOnBoth();
    await approve(laptop, '', 'Receipt 1');
    await approve(phone, '', 'Receipt 2');
    const { messages, alternatives } = (await openDevice()).chat.getState();
    expect([messages[1], alternatives[0]?.message]).toMatchObject([
      { parts: [{ output: 'Receipt 2' }] },
      { parts: [{ output: 'Receipt 1' }] },
    ]);
  });

  test('waits while the store cannot be read', async () => {
    let isDown = false;
    const read = (...args) => (isDown ? Promise.reject(new Error('Down')) : browser.store.read(...args));
    const { laptop, phone } = await pauseOnBoth({ threadStore: { ...browser.store, read } });
    await approve(laptop, 'Paid once');
    isDown = true;
    await approve(phone, 'Paid twice');
    expect(JSON.stringify(browser.disk)).not.toContain('Paid twice');
    isDown = false;
    await phone.say('Thanks');
    expect(await storedBranches()).toEqual([
      'Question > Paid twice > Thanks > Re Thanks',
      'Question > Paid once',
    ]);
  });

  test('makes one branch, although a write takes effect and then fails', async () => {
    let failures = 0;
    async function write(...args) {
      await browser.store.write(...args);
      if (failures-- > 0) throw new Error('No answer');
    }
    const { laptop, phone } = await pauseOnBoth({ threadStore: { ...browser.store, write } });
    await approve(laptop, 'Paid once');
    failures = 3;
    await approve(phone, 'Paid twice');
    expect((await openDevice()).chat.getState().alternatives).toMatchObject([
      { message: { content: 'Paid once' } },
    ]);
  });

  test('keeps both if the page closes before anything is stored', async () => {
    const { laptop, phone } = await pauseOnBoth({
      threadStore: { ...browser.store, write: () => new Promise(() => {}) },
    });
    await approve(laptop, 'Paid once');
    await approve(phone, 'Paid twice');
    await phone.page.close();
    expect(await storedBranches()).toEqual(['Question > Paid twice', 'Question > Paid once']);
  });

  test('keeps both if the other device answers before the next visit', async () => {
    const { laptop, phone } = await pauseOnBoth({
      threadStore: { ...browser.store, write: () => new Promise(() => {}) },
    });
    await approve(phone, 'Paid');
    await phone.page.close();
    await expect.poll(Date.now).toBeGreaterThan(Date.now());
    await approve(laptop, 'Paid later');
    expect(await storedBranches()).toEqual(['Question > Paid', 'Question > Paid later']);
  });
});

test.each(['laptop', 'phone'])('a reply that is approved only on the %s makes no branch', async (name) => {
  await approve((await pauseOnBoth())[name], 'Paid');
  expect((await openDevice()).chat.getState().alternatives).toEqual([]);
  expect(await storedBranches()).toEqual(['Question > Paid']);
});

test('a store that gives keys back in another order makes no branch', async () => {
  const reverse = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  const write = (change, options) =>
    browser.store.write(JSON.parse(JSON.stringify(change), reverse), options);
  const device = await openDevice({ threadStore: { ...browser.store, write } });
  await pause(
    device,
    { type: 'tool-call', id: 'c0', name: 'price', input: {} },
    { type: 'tool-result', id: 'c0', output: { net: 10, tax: 2, until: new Date(0) } },
  );
  await approve(device, 'Paid');
  expect(await storedBranches()).toEqual(['Question > Paid']);
});
