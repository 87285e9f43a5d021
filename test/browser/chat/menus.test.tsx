import * as Dialog from '@radix-ui/react-dialog';
import {
  Chat,
  ChatError,
  ChatProvider,
  ChatWidget,
  CommandMenu,
  Composer,
  ComposerInput,
  ComposerRoot,
  MentionMenu,
  PromptBar,
  useComposerMentions,
} from 'confab-ui';
import css from 'confab-ui/styles.css?inline';
import { manual } from 'confab-ui/testing';
import { localStorageStore } from 'confab-ui/threads';
import { StrictMode } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { commitComposition, compose, resizeWindow } from '../../support/input';
import { button, Frame, input, showChat, slot } from './support';

const until = (check) => vi.waitUntil(check, { timeout: 10_000 });

const ANN = { id: 'u1', label: 'Ann', data: { team: 'design' } };
const ANN_LEE = { id: 'u2', label: 'Ann Lee' };
const PEOPLE = [{ ...ANN, description: 'Design' }, ANN_LEE, { id: 'u3', label: 'Zoë Park' }];

const keys = userEvent.keyboard;
const options = () =>
  page
    .getByRole('option')
    .elements()
    .map((option) => option.firstChild.textContent);
const active = () => document.getElementById(slot('input').getAttribute('aria-activedescendant'));
const openMenu = () => document.querySelector('[data-confab$="Menu"][data-state="open"]');
const announced = () =>
  [...slot('composer').querySelectorAll('[aria-live]')].map(({ textContent }) => textContent).join('');
const sent = async (backend) => {
  const { content, metadata } = (await backend.nextCall()).messages.at(-1);
  return { content, metadata };
};

const Strict = ({ children }) => (
  <StrictMode>
    <Frame>{children}</Frame>
  </StrictMode>
);

async function showMenus(props) {
  const run = vi.fn();
  const commands = [
    { name: 'summarize', run },
    { name: 'search', argument: 'topic', run },
    { name: 'fetch', run },
  ];
  const view = await showChat({ wrapper: Strict, commands, mentions: PEOPLE, ...props });
  await expect.element(input()).toHaveAttribute('aria-haspopup', 'listbox');
  await input().click();
  return { ...view, run };
}

/** A search that the test answers. */
function manualSearch() {
  const calls = [];
  const search = (query, { signal }) =>
    new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
  const callFor = (query) =>
    until(() => calls.findLast((call) => call.query === query && !call.signal.aborted));
  return { search, calls, callFor };
}

describe('commands', () => {
  test('the arrows go round the list, which is announced, and Enter runs the active one', async () => {
    const { run, chat, backend } = await showMenus();
    await keys('/');
    await expect.poll(announced).toBe('3 suggestions');
    expect(document.getElementById(slot('input').getAttribute('aria-controls')).role).toBe('listbox');
    await keys('{ArrowUp}');
    expect([active().textContent.trim(), active().ariaSelected]).toEqual(['/fetch', 'true']);
    await keys('{ArrowDown}{Enter}');
    expect(run.mock.calls).toEqual([[{ args: '', mentions: [], chat }]]);
    expect(run.mock.contexts[0].name).toBe('summarize');
    expect([slot('input').value, openMenu(), active(), backend.calls]).toEqual(['', null, null, []]);
  });

  test('Tab only completes, and so does picking a command that takes an argument', async () => {
    const { run } = await showMenus();
    await keys('/su{Tab}');
    await expect.element(input()).toHaveValue('/summarize ');
    await input().fill('/se');
    await page.getByRole('option').click();
    await keys('{Enter}');
    await expect.element(input()).toHaveValue('/search ');
    await keys('for @zoe{Enter}');
    expect(run).not.toHaveBeenCalled();
    await keys('{Enter}');
    expect(run.mock.calls[0][0]).toMatchObject({ args: 'for @Zoë Park', mentions: [{ id: 'u3' }] });
  });

  test.each([
    '/usr/bin',
    '/etc',
    '/nothing here',
    ' /fetch',
    'a /fetch',
    'a@Ann',
    'x.com/@Ann',
    '@nobody',
    '@ Ann',
  ])('%j is sent as typed', async (text) => {
    const { backend, run } = await showMenus();
    await input().fill(text);
    await keys('{Enter}');
    expect(await sent(backend)).toEqual({ content: text, metadata: undefined });
    expect(run).not.toHaveBeenCalled();
  });

  test('a typed command runs with no menu, in any case or width, and during a reply', async () => {
    const run = vi.fn();
    const backend = manual();
    await render(
      <ChatProvider sendMessage={backend} commands={[{ name: 'search', run }]}>
        <ComposerRoot>
          <ComposerInput />
        </ComposerRoot>
      </ChatProvider>,
    );
    for (const text of ['Hello', '/Search red\nshoes ', '／ｓｅａｒｃｈ　靴']) {
      await input().fill(text);
      await keys('{Enter}');
    }
    expect(run.mock.calls.map(([{ args }]) => args)).toEqual(['red\nshoes', '靴']);
    expect(backend.calls.map(({ options }) => options.signal.aborted)).toEqual([false]);
  });

  test('where messages queue during a reply, a command runs at once and a mention waits with its text', async () => {
    const { say, run, backend } = await showMenus({ whileBusy: 'queue' });
    const first = await say('Hello');
    await keys('/fetch it{Enter}@{Enter}{Enter}');
    expect(run.mock.calls[0][0].args).toBe('it');
    first.push('Hi');
    first.end();
    expect(await sent(backend)).toEqual({ content: '@Ann', metadata: { mentions: [ANN] } });
  });

  test('a command can put text of its own in the field', async () => {
    await showMenus({ commands: [{ name: 'greet', run: ({ chat }) => chat.setDraft('Dear ') }] });
    await keys('/g{Enter}all');
    await expect.element(input()).toHaveValue('Dear all');
  });

  test('one that fails gives back its text and mentions, ahead of what was typed since', async () => {
    const { promise, reject } = Promise.withResolvers();
    const { onError, backend } = await showMenus({ commands: [{ name: 'share', run: () => promise }] });
    await keys('/share @Ann{Enter}{Enter}Next');
    reject(new ChatError('403', { publicMessage: 'Sharing is off.' }));
    await expect.element(input()).toHaveValue('/share @Ann\n\nNext');
    await expect.element(page.getByRole('alert')).toHaveTextContent('Sharing is off.');
    expect(onError).toHaveBeenCalledOnce();
    await input().fill('@Ann hi');
    await keys('{Enter}');
    expect((await sent(backend)).metadata).toEqual({ mentions: [ANN] });
    expect(slot('composerError')).toBeNull();
  });

  test('the text of one that fails after its user has gone is not shown to the next', async () => {
    const { promise, reject } = Promise.withResolvers();
    const { chat, onError } = await showMenus({ commands: [{ name: 'share', run: () => promise }] });
    await keys('/share secret{Enter}');
    chat.reset();
    reject(new Error('Late'));
    await expect.poll(() => onError.mock.calls.length).toBe(1);
    expect(chat.getState().draft).toBe('');
  });

  test('with a search, typed text waits for the answer: it runs, is sent, or stays after a failure', async () => {
    const { search, callFor } = manualSearch();
    const { backend, onError } = await showMenus({ commands: search });
    const run = vi.fn();
    await input().fill('/go home');
    await keys('{Enter}');
    (await callFor('go')).reject(new Error('Down'));
    await expect.element(page.getByRole('alert')).toBeVisible();
    expect([slot('input').value, onError.mock.calls.length]).toEqual(['/go home', 1]);
    await keys('{Enter}');
    (await callFor('go')).resolve([{ name: 'go', run }]);
    await expect.poll(() => run.mock.calls[0]?.[0].args).toBe('home');
    await input().fill('/no way');
    await keys('{Enter}');
    (await callFor('no')).resolve([{ name: 'note', run }]);
    expect((await sent(backend)).content).toBe('/no way');
  });

  test('a menu of the app’s own replaces the provider’s', async () => {
    const run = vi.fn();
    await showMenus({ composerEnd: <CommandMenu commands={[{ name: 'own', run }]} /> });
    await keys('/');
    await expect.poll(options).toEqual(['/own']);
    await keys('own it{Enter}');
    expect(run.mock.calls[0][0].args).toBe('it');
  });

  test.each([
    ['/', { commands: [{ name: '/clear', run() {} }] }, /one word, with no slash/],
    ['@', { mentions: async () => ({ results: [] }) }, /list of \{ id, label \}/],
  ])('a wrong source for %s is reported, and keeps the text', async (text, props, message) => {
    const { onError } = await showMenus(props);
    await keys(text);
    await expect.poll(() => onError.mock.calls[0]?.[0].message).toMatch(message);
    expect([openMenu().dataset.status, slot('input').value]).toEqual(['failed', text]);
  });
});

describe('mentions', () => {
  test('a click keeps the focus, and the message has the data of those whose text is left', async () => {
    const { backend } = await showMenus();
    await keys('@par');
    await page.getByRole('option').click();
    await keys('@Ann{Enter}and @ann l{Enter}');
    await expect.element(input()).toHaveValue('@Zoë Park @Ann and @Ann Lee ');
    await keys('{Home}{Delete}{End}{Enter}');
    expect(await sent(backend)).toEqual({
      content: 'Zoë Park @Ann and @Ann Lee',
      metadata: { mentions: [ANN, ANN_LEE] },
    });
  });

  test('undo takes back an insertion, and brings back a deleted mention with its data', async () => {
    const { backend } = await showMenus();
    await input().fill('Hi @an');
    await keys('{Enter}{Control>}z{/Control}');
    await expect.element(input()).toHaveValue('Hi @an');
    await keys('{End}{Enter}{Control>}a{/Control}{Delete}{Control>}z{/Control}{End}{Enter}');
    expect(await sent(backend)).toEqual({ content: 'Hi @Ann', metadata: { mentions: [ANN] } });
  });

  test('two with one label are told apart', async () => {
    const mentions = [
      { id: 'a', label: 'Alex' },
      { id: 'b', label: 'Alex', description: 'Sales' },
    ];
    const { backend } = await showMenus({ mentions });
    await keys('@{Enter}@{ArrowDown}{Enter}{Home}{Delete}{End}{Enter}');
    expect(await sent(backend)).toEqual({
      content: 'Alex @Alex (Sales)',
      metadata: { mentions: [{ id: 'b', label: 'Alex (Sales)' }] },
    });
  });

  test('they stay with the draft through a reload', async () => {
    const stored = { storageKey: `menus-${crypto.randomUUID()}`, threadStore: localStorageStore() };
    const earlier = await showMenus(stored);
    await keys('@{Enter}');
    await earlier.unmount();
    const { backend } = await showMenus(stored);
    await expect.element(input()).toHaveValue('@Ann ');
    await keys('{Enter}');
    expect((await sent(backend)).metadata).toEqual({ mentions: [ANN] });
  });

  test('with no provider they go to onSend, and a button can insert one', async () => {
    const onSend = vi.fn();
    function MentionLee() {
      const { insert } = useComposerMentions();
      return <button onClick={() => insert(ANN_LEE)}>Lee</button>;
    }
    await render(
      <Composer onSend={onSend}>
        <MentionMenu mentions={PEOPLE} />
        <MentionLee />
      </Composer>,
    );
    await input().click();
    await keys('@{Enter}and');
    await button('Lee').click();
    await keys('{Enter}');
    expect(onSend.mock.calls).toEqual([['@Ann and @Ann Lee', [], [ANN, ANN_LEE]]]);
  });

  test('data that is not JSON is reported, and the mention goes without it', async () => {
    const { backend, onError } = await showMenus({ mentions: [{ ...ANN, data: { size: 1n } }] });
    await keys('@{Enter}{Enter}');
    expect((await sent(backend)).metadata).toEqual({ mentions: [{ id: 'u1', label: 'Ann' }] });
    expect(onError.mock.calls[0][0].message).toMatch(/must be JSON/);
  });

  test('an IME opens the menu with ＠, and its Enter and Esc are its own', async () => {
    const tanaka = { id: 't', label: '田中' };
    const { backend } = await showMenus({ mentions: [tanaka] });
    await commitComposition('これを＠');
    await compose('田');
    await expect.poll(options).toEqual(['田中']);
    for (const key of ['Enter', 'Escape'])
      for (const init of [{ isComposing: true }, { keyCode: 229 }])
        slot('input').dispatchEvent(
          new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...init }),
        );
    expect(slot('input').value).toBe('これを＠田');
    await page.getByRole('option').click();
    await keys('{Backspace}');
    await commitComposition('さんへ');
    await button('Send').click();
    expect(await sent(backend)).toEqual({ content: 'これを@田中さんへ', metadata: { mentions: [tanaka] } });
  });
});

describe('a search', () => {
  test('is aborted by the next, whose answer a late one does not replace, and not by a render', async () => {
    const { search, callFor } = manualSearch();
    const { rerender } = await showMenus({ mentions: search });
    await keys('@a');
    const first = await callFor('a');
    await expect.poll(announced).toBe('Searching…');
    await keys('n');
    const second = await callFor('an');
    await rerender({ mentions: (...given) => search(...given) });
    expect([first.signal.aborted, second.signal.aborted]).toEqual([true, false]);
    second.resolve([ANN_LEE, { id: 'x', label: 'Joanna' }]);
    await expect.poll(options).toEqual(['Ann Lee', 'Joanna']);
    first.resolve([ANN]);
    await keys('n');
    expect(options()).toEqual(['Ann Lee']);
    const third = await callFor('ann');
    await keys('{Escape}');
    await expect.poll(() => third.signal.aborted).toBe(true);
  });

  test('that fails says so, and can be tried again from the keyboard', async () => {
    const { search, calls, callFor } = manualSearch();
    const { onError } = await showMenus({ mentions: search });
    await keys('@');
    (await callFor('')).reject(new Error('Down'));
    await expect.poll(announced).toBe('The search did not work.');
    calls.length = 0;
    await keys('{ArrowDown}');
    (await callFor('')).resolve(PEOPLE);
    await expect.poll(options).toHaveLength(3);
    expect(onError).toHaveBeenCalledOnce();
  });

  test('holds Enter back, which then sends only if nothing matches', async () => {
    const { search, callFor } = manualSearch();
    const { backend } = await showMenus({ mentions: search });
    await keys('@an{Enter}');
    (await callFor('an')).resolve([ANN]);
    await expect.poll(options).toEqual(['Ann']);
    await keys('x{Enter}');
    expect(backend.calls).toEqual([]);
    (await callFor('anx')).resolve([]);
    expect((await sent(backend)).content).toBe('@anx');
  });

  test('that never answers does not hold back a second Enter', async () => {
    const { backend } = await showMenus({ mentions: manualSearch().search });
    await keys('@an{Enter}{Enter}');
    expect((await sent(backend)).content).toBe('@an');
  });

  test('is not given the rest of the sentence', async () => {
    const { search, calls, callFor } = manualSearch();
    await showMenus({ mentions: search });
    await keys('@bob is');
    const last = await callFor('bob is');
    last.resolve(PEOPLE);
    await expect.poll(() => last.signal.aborted).toBe(true);
    await keys(' ill @');
    await callFor('');
    expect(calls.filter(({ query }) => query.startsWith('bob is '))).toEqual([]);
  });
});

describe('in a layout', () => {
  const many = Array.from({ length: 60 }, (_, index) => ({ id: `${index}`, label: `Person ${index}` }));

  /** Each corner is in the window, and nothing covers it. */
  function isWhole(element) {
    const { top, right, bottom, left } = element.getBoundingClientRect();
    return [left + 8, right - 8].every((x) =>
      [top + 8, bottom - 8].every((y) => element.contains(element.getRootNode().elementFromPoint(x, y))),
    );
  }

  test.each([
    ['a panel', { Preset: ChatWidget, defaultOpen: true }],
    ['a closed prompt bar', { Preset: PromptBar }],
    ['a centred start', { centered: true }],
    ['a low frame that clips', { style: { height: 150, overflow: 'hidden', transform: 'scale(1)' } }],
  ])('%s does not clip it at 360 px, right to left, and the keys scroll it', async (_, props) => {
    await resizeWindow(360, 640);
    await showMenus({
      ...props,
      wrapper: ({ children }) => <Frame width={340}>{children}</Frame>,
      dir: 'rtl',
      mentions: many,
    });
    await keys('@{ArrowUp}');
    expect(active().textContent.trim()).toBe('Person 49');
    await expect
      .poll(() => [isWhole(openMenu()), isWhole(active()), isWhole(slot('input'))])
      .toEqual([true, true, true]);
  });

  test('Esc closes the menu, which stays closed, and only then the panel', async () => {
    const { chat } = await showMenus({ Preset: ChatWidget, defaultOpen: true });
    await keys('@a{Escape}n');
    expect([openMenu(), chat.getState().isOpen]).toEqual([null, true]);
    await keys('{Escape}');
    expect(chat.getState().isOpen).toBe(false);
  });

  test('Esc leaves a Radix dialog around the chat open, and Shift+Tab leaves the field', async () => {
    const onOpenChange = vi.fn();
    const wrapper = ({ children }) => (
      <Dialog.Root open onOpenChange={onOpenChange}>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Help</Dialog.Title>
          <Frame>{children}</Frame>
        </Dialog.Content>
      </Dialog.Root>
    );
    await showMenus({ wrapper, composerStart: <button>Before</button> });
    await keys('/{Escape}');
    expect([openMenu(), onOpenChange.mock.calls]).toEqual([null, []]);
    await keys('{Backspace}/{Shift>}{Tab}{/Shift}');
    await expect.element(button('Before')).toHaveFocus();
    expect(openMenu()).toBeNull();
  });

  test('it works in a shadow root, and follows the caret', async () => {
    const host = document.body.appendChild(document.createElement('div'));
    onTestFinished(() => host.remove());
    const root = host.attachShadow({ mode: 'open' });
    const backend = manual();
    await render(
      <Frame>
        <style>{css}</style>
        <Chat sendMessage={backend} mentions={PEOPLE} />
      </Frame>,
      { container: root.appendChild(document.createElement('div')) },
    );
    const field = await until(() => root.querySelector('textarea[aria-haspopup]'));
    field.focus();
    await keys('@zo, hi{Home}{ArrowRight}{ArrowRight}{ArrowRight}');
    const option = await until(() => root.getElementById(field.getAttribute('aria-activedescendant')));
    await expect.poll(() => isWhole(option)).toBe(true);
    await keys('{Enter}{End}{Enter}');
    expect((await sent(backend)).metadata.mentions[0].id).toBe('u3');
  });
});
