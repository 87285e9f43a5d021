import { ChatWidget, defineTool } from 'confab-ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { silentVoice } from '../../../stories/support/speech';
import { button, input, lastReply, showChat, slot, slots } from '../chat/support';
import { nameOf, showsFocus } from './support';

const field = (name) => page.getByRole('textbox', { name, exact: true });
const press = (keys) => userEvent.keyboard(keys);

/** Every stop on the way must show the focus. */
async function tabTo(locator, { back = false } = {}) {
  await expect.element(locator).toBeInTheDocument();
  for (let presses = 0; document.activeElement !== locator.element(); presses++) {
    expect(presses, `Tab never reaches ${locator.selector}`).toBeLessThan(20);
    await userEvent.tab({ shift: back });
    await expect
      .poll(() => showsFocus(document.activeElement), { message: nameOf(document.activeElement) })
      .toBe(true);
  }
}

/** The system's file dialog is out of a test's reach, so this answers in its place when it is asked for. */
function answerFileDialog(file) {
  const picker = document.querySelector('input[type=file]');
  picker.addEventListener('click', (event) => {
    event.preventDefault();
    const chosen = new DataTransfer();
    chosen.items.add(file);
    picker.files = chosen.files;
    picker.dispatchEvent(new Event('change', { bubbles: true }));
  });
}

test('the keyboard alone gets through consent, identity, chat, approval, attachment and threads', async () => {
  const run = vi.fn(() => 'Refunded');
  const consent = { version: '1', privacyUrl: '/privacy', storageKey: 'keyboard-test' };
  onTestFinished(() => localStorage.removeItem(consent.storageKey));
  const { backend } = await showChat({
    Preset: ChatWidget,
    consent,
    identity: { verify: { sendCode: async () => {}, verifyCode: async () => ({ proof: 'signed' }) } },
    tools: [defineTool({ name: 'refund', description: 'Refunds an order', schema: z.object({}), run })],
    attachments: true,
    history: true,
  });
  async function reply(...chunks) {
    const call = await backend.nextCall();
    call.push(...chunks);
    call.end();
    await expect.poll(() => call.closed && !slot('stopButton')).toBe(true);
    return call.messages.at(-1);
  }

  await tabTo(button('Open chat'));
  await press('{Enter}');
  await expect.element(page.getByRole('checkbox')).toHaveFocus();
  await press(' ');
  await tabTo(button('Start chat'));
  await press('{Enter}');

  await expect.element(field('Name')).toHaveFocus();
  await press('Sam{Enter}');
  await expect.element(field('Email')).toHaveFocus();
  await press('s@example.com{Enter}');
  await expect.element(field('Code')).toHaveFocus();
  await press('123456');

  await expect.element(input()).toHaveFocus();
  await expect.element(button('History')).toBeVisible();
  await press('Help{Enter}');
  await reply('With what?', { type: 'choices', options: ['A refund'] });
  await tabTo(button('A refund'), { back: true });
  await press(' ');
  await expect.element(input()).toHaveFocus();

  await reply({ type: 'tool-call', id: '1', name: 'refund', input: {} });
  await tabTo(button('Confirm'), { back: true });
  await press('{Enter}');
  await reply('Send the receipt.');
  expect(run).toHaveBeenCalledOnce();
  await expect.element(input()).toHaveFocus();

  await tabTo(button('Attach files'));
  answerFileDialog(new File(['…'], 'receipt.pdf'));
  await press('{Enter}');
  await expect.poll(() => slot('attachment')?.dataset.state).toBe('ready');
  await tabTo(button('Remove receipt.pdf'), { back: true });
  await tabTo(button('Send'));
  await press('{Enter}');
  expect((await reply('Thanks.')).parts).toMatchObject([{ type: 'file', name: 'receipt.pdf' }]);

  await tabTo(button('New conversation'), { back: true });
  await press('{Enter}');
  await expect.element(input()).toHaveFocus();
  expect(slots('message')).toEqual([]);
  await tabTo(button('History'), { back: true });
  await press('{Enter}');
  await tabTo(button('Options for Help'));
  await press('{Enter}');
  await tabTo(button('Rename'));
  await press('{Enter}');
  await expect.element(field('Title')).toHaveFocus();
  await press('Refund{Enter}');
  await tabTo(button('Refund'), { back: true });
  await press('{Enter}');
  await expect.poll(lastReply).toBe('Thanks.');

  await press('{Escape}');
  await expect.element(button('Open chat')).toHaveFocus();
}, 120_000);

test('the keyboard alone gets through menus, the model picker, the queue, steps, a citation and reading aloud', async () => {
  const voice = silentVoice();
  onTestFinished(voice.restore);
  const { backend } = await showChat({
    steps: true,
    readAloud: true,
    whileBusy: 'queue',
    commands: [
      {
        name: 'ask',
        argument: 'topic',
        run: ({ args, mentions, chat }) => void chat.send({ content: args, metadata: { mentions } }),
      },
    ],
    mentions: ['Ann', 'Bo'].map((label) => ({ id: label, label })),
    models: ['Fast', 'Deep'].map((label) => ({ id: label, label })),
  });
  const option = (name) => expect.element(page.getByRole('option', { name })).toBeVisible();

  await tabTo(page.getByRole('combobox', { name: 'Model' }));
  await press('{ArrowDown}');
  await tabTo(input(), { back: true });
  await press('/a');
  await option('/ask');
  await press('{Enter}@');
  await option('Bo');
  await press('{ArrowDown}{Enter}{Enter}');
  const first = await backend.nextCall();
  expect(first.options.options).toEqual({ model: 'Deep' });
  expect(first.messages.at(-1)).toMatchObject({ content: '@Bo', metadata: { mentions: [{ id: 'Bo' }] } });

  await press('One{Enter}Two{Enter}');
  await tabTo(page.getByRole('button', { name: /^Remove.*Two/ }), { back: true });
  await press('{Enter}');
  await expect.poll(() => slots('queueItem').length).toBe(1);
  await tabTo(page.getByRole('button', { name: /^Edit.*One/ }), { back: true });
  await press('{Enter}');
  await expect.poll(() => slot('queueEditor')?.contains(document.activeElement)).toBe(true);
  await press(' more{Enter}');

  first.push(
    { type: 'tool-call', id: '1', name: 'search', input: {}, remote: true },
    { type: 'tool-result', id: '1', output: { found: 2 } },
    { type: 'source', title: 'Notes', url: 'https://example.com/notes' },
    'Bo is away [1].',
  );
  first.end();
  const second = await backend.nextCall();
  expect(second.messages.at(-1).content).toBe('One more');
  await expect.element(input()).toHaveFocus();

  await tabTo(button('Read aloud'), { back: true });
  await press('{Enter}');
  expect(voice.spoken.map(({ text }) => text)).toEqual(['Bo is away.']);
  await tabTo(page.getByRole('button', { name: /^Source 1/ }), { back: true });
  await expect.poll(() => slot('citationCard')).not.toBeNull();
  await press('{Escape}');
  await expect.poll(() => slot('citationCard')).toBeNull();
  await tabTo(page.getByRole('button', { name: /^Worked for/ }), { back: true });
  await press('{Enter}');
  await tabTo(page.getByRole('button', { name: /^Search/ }));
  await press('{Enter}');
  await tabTo(button('JSON'));
}, 120_000);
