import * as confab from 'confab-ui';
import { scripted } from 'confab-ui/testing';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import * as buildingBlocks from '../../src/building-blocks';
import markdownSlotsSource from '../../src/markdown/slots.ts?raw';
import slotsSource from '../../src/react/styling/slots.ts?raw';
import { PRIMITIVES } from '../support/primitives';

const { ChatProvider } = confab;
const FILES = import.meta.glob('../../src/storybook/gallery/stories/*.stories.tsx', { eager: true });
const SOURCES = import.meta.glob('../../src/storybook/gallery/stories/*.stories.tsx', {
  eager: true,
  query: '?raw',
  import: 'default',
});

const STORIES = Object.values(FILES).flatMap(({ default: _meta, ...stories }) => Object.values(stories));
const PRESETS = Object.keys(confab).filter((name) => !(name in buildingBlocks));

/** These parts have no slot to find them by. Each is listed under the slot of the element that draws it. */
const WITHOUT_SLOT = {
  citation: ['CitationRoot'],
  consentGate: ['ConsentGatePolicyLink', 'ConsentGateReview'],
  thread: ['ThreadListItemMenuButton'],
  threadList: ['ThreadListItems'],
  threadMenu: ['ThreadListItemDelete', 'ThreadListItemExport', 'ThreadListItemRename'],
  toolCard: ['ToolCardIcon', 'ToolCardProgress'],
};

const slotOf = ({ name, slot }) =>
  slot || Object.keys(WITHOUT_SLOT).find((parent) => WITHOUT_SLOT[parent].includes(name));

// `Slot` is only a type, so the names are read from its source.
const SLOTS = [...(slotsSource + markdownSlotsSource).matchAll(/'(\w+)'/g)].map(([, slot]) => slot);
const classNames = Object.fromEntries(SLOTS.map((slot) => [slot, `app-${slot}`]));
const elementsIn = (slot) => [...document.querySelectorAll(`[data-confab="${slot}"]`)];

/** The text to wait for, in the stories that reach their state after mounting or after a late file loads. */
const FINAL_TEXT = {
  'Chat: streaming': /shipped today, and/,
  ChatWorkspace: /Has the desk lamp shipped\?.*Friday/,
  'ChatWidget: open': /A pickup point/,
  Citation: /Within 30 days/,
  ConsentGate: /Tick the box.*Review again/,
  IdentityForm: /Fill in this field/,
  MessageActions: /Cancel/,
  ThreadList: /Rename/,
  'ToolCard: awaiting the user': /Thursday/,
};

/** Draws one story at a time, since dialogs and shortcuts would meet on a shared page. */
async function forEachStory(providerProps, check) {
  for (const { name, render: Story } of STORIES) {
    const view = await render(
      <StrictMode>
        <ChatProvider {...providerProps}>
          <Story />
        </ChatProvider>
      </StrictMode>,
    );
    if (name in FINAL_TEXT) await expect.poll(() => view.container.textContent).toMatch(FINAL_TEXT[name]);
    check(name, view.container);
    await view.unmount();
  }
}

beforeEach(() => {
  for (const level of ['error', 'warn']) vi.spyOn(console, level);
  vi.spyOn(Storage.prototype, 'setItem');
  vi.spyOn(indexedDB, 'open');
});
afterEach(() => {
  const spies = [console.error, console.warn, Storage.prototype.setItem, indexedDB.open];
  const calls = spies.flatMap((spy) => spy.mock.calls);
  vi.restoreAllMocks();
  expect(calls, 'The gallery must log nothing and store nothing').toEqual([]);
});

test('the gallery shows every primitive', async () => {
  const shown = new Set();
  await forEachStory({}, () => SLOTS.forEach((slot) => elementsIn(slot).length && shown.add(slot)));
  // The gallery must build without MCP Apps' optional peer.
  const expected = PRIMITIVES.filter(({ name }) => name in confab);
  const missing = expected.filter((primitive) => !shown.has(slotOf(primitive)));
  expect(missing.map(({ name }) => name)).toEqual([]);
});

// A preset has no slot of its own, so it is looked for in the source.
test.each(PRESETS)('the gallery uses %s', (name) => {
  expect(Object.values(SOURCES).some((source) => new RegExp(`<${name}\\s`).test(source))).toBe(true);
});

const appChat = {
  sendMessage: scripted(['From the app']),
  initialMessages: [{ role: 'user', content: 'From the app' }],
  consent: { version: '1', privacyUrl: '/privacy' },
};

test.each([
  ['settings alone', {}],
  ['a conversation of its own', appChat],
])('the classes of a provider with %s reach every story', async (_, providerProps) => {
  await forEachStory({ ...providerProps, classNames }, (name, container) => {
    const drawn = SLOTS.flatMap((slot) => elementsIn(slot).map((element) => ({ slot, element })));
    const unstyled = drawn.filter(({ slot, element }) => !element.classList.contains(classNames[slot]));
    expect(drawn, name).not.toEqual([]);
    expect(
      unstyled.map(({ slot }) => slot),
      name,
    ).toEqual([]);
    expect(container.textContent, name).not.toContain('From the app');
  });
});
