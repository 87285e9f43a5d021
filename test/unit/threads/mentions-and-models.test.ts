import { anthropic, ollama, openai, openaiResponses, remote } from 'confab-ui/backends';
import { createChat, mentionsOf } from 'confab-ui/core';
import { createHandler } from 'confab-ui/server';
import { scripted } from 'confab-ui/testing';
import { editMessage, localStorageStore, regenerate } from 'confab-ui/threads';
import { describe, expect, test } from 'vitest';
import { nextTask, startChat } from '../../support/chat';
import { serve, serveHandler } from '../../support/http';
import { openTab, stubBrowser } from './support';

const ANN = { id: 'u1', label: 'Ann', data: { team: 'design' } };
const BO = { id: 'u2', label: 'Bo' };
const TO_BOTH = { content: '@Ann and @Bo', metadata: { mentions: [ANN, BO] } };
const models = ['fast', 'deep'].map((id) => ({ id, label: id }));
const stored = () => ({ storageKey: 'menus', threadStore: localStorageStore() });

/** As the composer does. */
const write = (chat, draft, draftMentions) => chat.internals.core.store.set({ draft, draftMentions });
const pick = (chat, pickedModel) => chat.setOptions({ pickedModel });
const draftOf = (chat) => [chat.getState().draft, chat.getState().draftMentions];

function recording(options) {
  const seen = [];
  const sendMessage = scripted((_, { options }) => (seen.push(options), 'Answer'));
  return { seen, ...startChat({ sendMessage, ...options }) };
}

describe('mentions', () => {
  test('go to an empty draft with a message that is too long, and leave any other draft alone', async () => {
    const { chat } = startChat({ maxMessageLength: 5 });
    await chat.send(TO_BOTH);
    expect(draftOf(chat)).toEqual([TO_BOTH.content, [ANN, BO]]);
    write(chat, '@Bo', [BO]);
    await chat.send(TO_BOTH);
    expect(draftOf(chat)).toEqual(['@Bo', [BO]]);
  });

  test('stay with their thread’s draft, through a reload and an undone delete', async () => {
    stubBrowser();
    const first = await openTab(stored());
    await first.exchange('One', 'Answer');
    const { threadId } = first.chat.getState();
    write(first.chat, 'To @Ann', [ANN, BO]);
    first.threads.newThread();
    expect(draftOf(first.chat)).toEqual(['', []]);
    write(first.chat, 'To @Bo', [BO]);

    const { chat, threads } = await first.reload();
    expect(draftOf(chat)).toEqual(['To @Bo', [BO]]);
    await threads.deleteThread(threadId);
    await threads.undoDelete();
    await threads.openThread(threadId);
    expect(draftOf(chat)).toEqual(['To @Ann', [ANN]]);
  });

  test('leave the device with their text, and with their user', async () => {
    const { local } = stubBrowser();
    const { chat } = await openTab(stored());
    const isStored = () => JSON.stringify(local).includes('design');
    write(chat, '@Ann', [ANN]);
    expect(isStored()).toBe(true);
    chat.setDraft('@Annual');
    expect(isStored()).toBe(false);
    chat.setDraft('@Ann');
    chat.reset();
    await nextTask();
    expect([isStored(), draftOf(chat)]).toEqual([false, ['', []]]);
  });

  test.each([null, 7, { '': 'text' }, { '': [null, { id: 1 }] }])(
    'stored as %j cost the draft nothing',
    async (mentions) => {
      const { local } = stubBrowser();
      const first = await openTab(stored());
      first.chat.setDraft('Kept');
      const key = Object.keys(local).find((name) => name.includes('view'));
      sessionStorage[key] = JSON.stringify({ ...JSON.parse(local[key]), mentions });
      const { chat, onError } = await first.reload();
      chat.setDraft(`${chat.getState().draft} too`);
      expect([draftOf(chat), onError.mock.calls]).toEqual([['Kept too', []], []]);
    },
  );

  test('come back with a message that was never sent, also after a reload', async () => {
    stubBrowser();
    const threadStore = { ...localStorageStore(), read: () => new Promise(() => {}) };
    const first = await openTab({ ...stored(), threadStore });
    await first.exchange('One', 'Answer');
    const second = await first.reload();
    void second.chat.send(TO_BOTH);
    expect(second.backend.calls).toEqual([]);
    const afterCrash = await openTab({ ...stored(), threadStore });
    expect(draftOf(afterCrash.chat)).toEqual([TO_BOTH.content, [ANN, BO]]);
    second.chat.dispose();
    expect(draftOf(second.chat)).toEqual([TO_BOTH.content, [ANN, BO]]);
  });

  test('survive an edit for as long as their text does', async () => {
    const { chat } = recording();
    const question = () => chat.getState().messages[0];
    await chat.send(TO_BOTH);
    await editMessage(chat, question().id, 'Only @Ann, not @Bob');
    expect(mentionsOf(question())).toEqual([ANN]);
    await editMessage(chat, question().id, 'Nobody');
    expect(question().metadata).toBeUndefined();
  });
});

describe('the model', () => {
  test('goes out on a send, a choice, an edit and a regenerate, over turnOptions and under send’s own', async () => {
    const { chat, seen } = recording({ models, turnOptions: { model: 'other', tone: 'dry' } });
    await chat.send('One');
    pick(chat, 'deep');
    await chat.send({ label: 'Two', value: '2' });
    await regenerate(chat, chat.getState().messages[1].id);
    await editMessage(chat, chat.getState().messages[0].id, 'Uno');
    await chat.send('Three', { model: 'own' });
    expect(seen).toEqual(['fast', 'deep', 'deep', 'deep', 'own'].map((model) => ({ model, tone: 'dry' })));
  });

  test.each([
    [{ models: [] }, undefined],
    [{ models: [], defaultModel: 'deep' }, { model: 'deep' }],
    [{ models, defaultModel: 'deep' }, { model: 'deep' }],
    [{ models, model: 'gone' }, { model: 'fast' }],
  ])('with %j is %j', async (options, expected) => {
    const { chat, seen } = recording(options);
    await chat.send('Hi');
    expect(seen).toEqual([expected]);
  });

  test('must come from a list of ids and labels', () => {
    expect(() => createChat({ models: ['fast'] })).toThrow('`models` must be a list of { id, label }');
  });

  test('that was picked outlives a reload, and a list that comes late', async () => {
    stubBrowser();
    const first = await openTab(stored(), { models });
    pick(first.chat, 'deep');
    const { chat, exchange } = await first.reload({});
    chat.setOptions({ models });
    expect((await exchange('Hi', 'Answer')).options.options).toEqual({ model: 'deep' });
  });

  test.each([openai, openaiResponses, anthropic, ollama])('replaces that of %o', async (adapter) => {
    const { url, requests } = await serve((response) => response.writeHead(401).end());
    const { chat } = startChat({ sendMessage: adapter({ url, model: 'own' }), models });
    await chat.send('Hi');
    expect(requests.find(({ method }) => method === 'POST').body.model).toBe('fast');
  });
});

test('both reach a handler’s backend', async () => {
  const backend = scripted((messages, { options }) => JSON.stringify([mentionsOf(messages.at(-1)), options]));
  const { url } = await serveHandler(createHandler(backend, { parseOptions: (options) => options }));
  const { chat, last } = startChat({ sendMessage: remote({ url }), models });
  await chat.send(TO_BOTH);
  expect(JSON.parse(last().content)).toEqual([[ANN, BO], { model: 'fast' }]);
});
