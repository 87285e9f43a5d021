// Whose threads are whose, and what an erase takes.
import { describe, expect, test, vi } from 'vitest';
import { nextTask } from '../../support/chat';
import { openSimulatedTab, browserForEachTest } from './simulated-tab';

const browser = browserForEachTest();
const consent = { version: '1' };
const as = (user) => ({ identity: { user } });
const VISITOR = { name: 'Visitor', email: 'visitor@example.com' };
const NOTHING = '[{},{},[{}]]';

async function withPrivateThread(options = {}) {
  const tab = openSimulatedTab(browser, { consent, ...options });
  tab.chat.grantConsent();
  await tab.say('Private');
  tab.chat.setDraft('Private draft');
  return tab;
}

describe('withdrawing consent leaves nothing', () => {
  test.each([
    ['in the same visit', async (tab) => (tab.chat.setOptions({ consent: { version: '2' } }), tab)],
    ['on a later visit', (tab) => tab.reload({ consent: { version: '2' } })],
  ])('after the policy has changed %s', async (_, change) => {
    const tab = await change(await withPrivateThread(as({ id: 'first' })));
    tab.chat.withdrawConsent();
    await browser.settle();
    expect(browser.everythingStored(tab.page.session)).toBe(NOTHING);
  });

  test('of a guest who has since signed in', async () => {
    const guest = await withPrivateThread();
    guest.threads.newThread();
    await guest.say('Private too');
    guest.chat.setOptions(as({ id: 'first' }));
    await browser.settle();
    const tab = await guest.reload(as({ id: 'first' }));
    tab.chat.withdrawConsent();
    await browser.settle();
    expect(browser.everythingStored(tab.page.session)).toBe(NOTHING);
  });

  test('in a store on the device that has no `clear`', async () => {
    const tab = await withPrivateThread({ threadStore: { ...browser.store, clear: undefined } });
    tab.threads.newThread();
    await tab.say('Private too');
    tab.chat.withdrawConsent();
    await browser.settle();
    expect(browser.everythingStored(tab.page.session)).toBe(NOTHING);
  });

  test('under another `storageKey` that went by the same record', async () => {
    const sales = await withPrivateThread({ storageKey: 'sales' });
    const help = await sales.reload({ storageKey: 'help' });
    help.chat.withdrawConsent();
    await browser.settle();
    expect(browser.everythingStored(help.page.session)).toBe(NOTHING);
  });

  test('of a write that was still under way', async () => {
    const tab = await withPrivateThread();
    void tab.chat.send('Private too');
    await nextTask();
    tab.chat.withdrawConsent();
    await browser.settle();
    expect(browser.everythingStored(tab.page.session)).toBe(NOTHING);
  });

  test('of writes that were still waiting when the user signed out and came back', async () => {
    const tab = await withPrivateThread(as({ id: 'first' }));
    for (const text of ['Private too', 'Private three']) {
      void tab.chat.send(text);
      await nextTask();
      tab.threads.newThread();
    }
    for (const user of [null, { id: 'first' }]) tab.chat.setOptions(as(user));
    tab.chat.withdrawConsent();
    await browser.settle();
    expect(browser.everythingStored(tab.page.session)).toBe(NOTHING);
  });

  test('of another tab’s last writes, which were waiting behind a slow one', async () => {
    const tabs = [0, 1].map(() => openSimulatedTab(browser, as({ id: 'first' })));
    for (const tab of tabs) {
      void tab.chat.send('Private');
      await nextTask();
    }
    tabs[1].chat.setOptions(as(null));
    tabs[0].chat.reset();
    await browser.settle();
    expect(browser.everythingStored()).not.toContain('Private');
  });

  test.each([
    ['the page crashed', () => {}],
    ['the store failed', () => browser.fail(browser.requests('clear')[0])],
  ])('by the next visit, before any consent, if %s', async (_, interrupt) => {
    const tab = await withPrivateThread(as({ id: 'first' }));
    tab.chat.withdrawConsent();
    await nextTask();
    await interrupt();
    expect(browser.everythingStored()).toContain('Private');
    await tab.reload(as(undefined), { crashes: true });
    await browser.settle();
    expect(browser.everythingStored(tab.page.session)).toBe(NOTHING);
  });

  test('in a tab that was on another page at the time, once it comes back', async () => {
    const away = await withPrivateThread();
    await away.page.close();
    openSimulatedTab(browser, { consent }).chat.withdrawConsent();
    await browser.settle();
    const back = await away.reload();
    expect(browser.everythingStored(back.page.session)).toBe(NOTHING);
  });
});

test.each([
  ['a chat with a consent record of its own', { consent: { ...consent, storageKey: 'sales consent' } }],
  ['a chat that asks for no consent', { consent: undefined }],
  ['another user', as({ id: 'second' })],
])('withdrawing consent keeps the threads of %s, under another `storageKey`', async (_, options) => {
  const sales = await withPrivateThread({ ...as({ id: 'first' }), ...options, storageKey: 'sales' });
  const help = await sales.reload({ consent, ...as({ id: 'first' }), storageKey: 'help' });
  help.chat.grantConsent();
  help.chat.withdrawConsent();
  await browser.settle();
  expect(browser.everythingStored()).toMatch(/Private draft.*Re Private|Re Private.*Private draft/);
});

test('`reset` keeps the threads under another `storageKey`', async () => {
  const sales = await withPrivateThread({ storageKey: 'sales' });
  (await sales.reload({ storageKey: 'help' })).chat.reset();
  await browser.settle();
  expect(browser.everythingStored()).toContain('Re Private');
});

test('what is said during a slow erase is kept', async () => {
  const tab = await withPrivateThread({ consent: undefined });
  tab.chat.reset();
  void tab.chat.send('After');
  await nextTask();
  expect([tab.phase(), tab.transcript()]).toEqual(['erasing', ['user queued: After']]);
  await browser.tick();
  expect([tab.status(), browser.requests('write')]).toEqual(['waiting', []]);
  await browser.settle();
  const later = await tab.reload();
  await browser.settle();
  expect(later.titles()).toEqual(['After']);
});

test('a message that waited for an erase is not sent if another tab has since withdrawn consent', async () => {
  const tab = await withPrivateThread();
  tab.chat.withdrawConsent();
  tab.chat.grantConsent();
  void tab.chat.send('Waiting');
  openSimulatedTab(browser, { consent }).chat.withdrawConsent();
  await browser.settle();
  expect([tab.chat.getState().gate, tab.backend.calls.length]).toEqual(['consent', 1]);
});

test('an unfinished erase on a server is not sent with another user’s session', async () => {
  const clear = vi.fn(() => new Promise(() => {}));
  const tab = await withPrivateThread({
    ...as({ id: 'first' }),
    threadStore: { ...browser.store, clear, isLocal: false },
  });
  tab.chat.withdrawConsent();
  await nextTask();
  const next = await tab.reload(as({ id: 'second' }));
  next.chat.grantConsent();
  await next.say('Hello');
  expect(clear.mock.calls.map(([{ identity }]) => identity.id)).toEqual(['first']);
});

test.each([
  ['signs out', (tab) => tab.chat.setOptions(as(null))],
  [
    'agrees to a newer policy',
    (tab) => (tab.chat.setOptions({ consent: { version: '2' } }), tab.chat.grantConsent()),
  ],
])('when one tab %s, another hides the threads and erases nothing', async (_, change) => {
  const tab = await withPrivateThread(as({ id: 'first' }));
  change(openSimulatedTab(browser, { consent, ...as({ id: 'first' }) }));
  void tab.chat.retry();
  await browser.settle();
  expect([tab.chat.getState().gate, tab.contents()]).toEqual(['consent', []]);
  tab.chat.grantConsent();
  await browser.settle();
  expect(tab.contents()).toEqual(['Private', 'Re Private']);
});

describe('a visitor who filled in the form, and is then passed as `user`', () => {
  async function returning(meanwhile?) {
    const onIdentity = vi.fn();
    const first = openSimulatedTab(browser, { identity: true, onIdentity });
    await first.chat.submitIdentity(VISITOR);
    await first.say('First visit');
    first.chat.setDraft('A draft');
    await meanwhile?.(first);
    return first.reload(as(onIdentity.mock.lastCall[0]));
  }

  test('gets their thread and draft back, on every later visit', async () => {
    const second = await returning();
    await browser.settle();
    expect([second.contents()[0], second.chat.getState().draft]).toEqual(['First visit', 'A draft']);
    await second.say('Second visit');
    const third = await second.reload();
    await browser.settle();
    expect([third.titles(), third.contents().length]).toEqual([['First visit'], 4]);
  });

  test('finds them again through the form', async () => {
    const second = await returning();
    await second.say('Second visit');
    const third = await second.reload({ identity: true });
    await third.chat.submitIdentity(VISITOR);
    await browser.settle();
    expect(third.contents()).toHaveLength(4);
  });

  test('gets them back after a change of email address, and a reset erases both addresses', async () => {
    const tab = await returning(({ chat }) => chat.updateContact({ email: 'changed@example.com' }));
    await browser.settle();
    expect(tab.contents()[0]).toBe('First visit');
    tab.chat.setOptions({ consent });
    tab.chat.reset();
    await browser.settle();
    expect(browser.everythingStored(tab.page.session)).toBe(NOTHING);
  });

  test('keeps their consent and conversation when the app passes back a changed email address', async () => {
    const tab = await withPrivateThread(as(VISITOR));
    void tab.chat.updateContact({ email: 'changed@example.com' });
    const changed = as(tab.chat.getState().identity);
    tab.chat.setOptions(changed);
    expect(tab.chat.getState()).toMatchObject({ gate: undefined, draft: 'Private draft' });
    const later = await tab.reload(changed);
    await browser.settle();
    expect([tab.contents()[0], later.contents()[0]]).toEqual(['Private', 'Private']);
  });

  test('gets the threads of both, if they were stored apart as a user and as a visitor', async () => {
    const user = openSimulatedTab(browser, as(VISITOR));
    await user.say('As a user');
    await user.page.close();
    const tab = await returning();
    await browser.settle();
    const later = await tab.reload();
    await browser.settle();
    expect(later.titles().sort()).toEqual(['As a user', 'First visit']);
    expect(browser.everythingStored()).not.toContain('claimed');
  });

  test.each([
    ['before', () => {}],
    ['after', () => browser.settle()],
  ])('is erased by a reset %s it is back', async (_, wait) => {
    const tab = await returning();
    await wait();
    tab.chat.reset();
    await browser.settle();
    expect(browser.everythingStored(tab.page.session)).not.toMatch(/First visit|A draft/);
  });
});

test('a guest’s thread keeps its name when they sign in, and the draft of an earlier visitor stays behind', async () => {
  const guest = openSimulatedTab(browser);
  guest.threads.renameThread(await guest.say('Mine'), 'Named');
  guest.chat.setOptions(as({ id: 'first' }));
  await browser.settle();
  expect(guest.titles()).toEqual(['Named']);

  const earlier = await guest.reload(as(null));
  earlier.chat.setDraft('Left behind');
  const tab = await earlier.reload();
  tab.chat.setOptions(as({ id: 'second' }));
  await browser.settle();
  expect([tab.titles(), tab.chat.getState().draft]).toEqual([[], '']);
});
