import { fromUIMessages } from 'confab-ui/ai-sdk';
import { aiSdk, anthropic, openai, openaiResponses, remote } from 'confab-ui/backends';
import { createHandler } from 'confab-ui/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withNumbers } from '../../../src/core/citations/cited-text';
import { joinText } from '../../../src/core/citations/join-text';
import { sourcesOf } from '../../../src/core/citations/references';
import { ask, serveEvents, serveHandler } from '../../support/http';
import { weatherChat } from '../../support/http-chat';

const [A, B] = ['https://example.com/a', 'https://example.org/b'];
const numbered = (message) => withNumbers(joinText(message.parts), sourcesOf(message)).text;
const codePoints = (text) => [...text].length;

/** The reply to these events, and the body of the request that follows it. */
async function converse(adapter, events) {
  const { url, requests } = await serveEvents(events, events);
  const { chat, reply, errors } = weatherChat(adapter({ url, model: 'm' }));
  await chat.send('Hi');
  const message = reply();
  await chat.send('Thanks');
  expect(errors).toEqual([]);
  return { message, next: requests[1].body };
}

describe('the citation chunk', () => {
  const yields = (...chunks) =>
    async function* () {
      yield* chunks;
    };
  const cite = (more) => ({ type: 'citation', sourceId: A, ...more });
  const source = { type: 'source', url: A };

  test('goes at the end of the text so far, or at an offset from either end', async () => {
    const first = { type: 'text', id: 'first', text: 'One. Two.' };
    const chunks = [first, 'Three.', cite(), ' Four. Five.', cite({ offset: -6 })];
    const { message } = await ask(yields(...chunks, cite({ textId: 'first', offset: 4 }), source));
    expect(numbered(message)).toBe('One.[1] Two.\n\nThree.[1] Four.[1] Five.');
    expect(message.content).toBe('One. Two.\n\nThree. Four. Five.');
  });

  test.each([
    [[cite(), 'Yes'], 'no text at its place'],
    [['Yes', cite({ offset: '1' })], '`offset` must be a whole number'],
    [['Yes', cite({ sourceId: 1 })], '`sourceId` must be a string'],
  ])('%j is skipped with a warning', async (chunks, warning) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { message } = await ask(yields(...chunks));
    expect(message.parts).toEqual([{ type: 'text', text: 'Yes' }]);
    expect(warn.mock.calls.join()).toContain(warning);
  });

  test('crosses a handler both ways', async () => {
    const backend = vi.fn(yields('Yes.', cite({ excerpt: 'So.' }), source));
    const { url } = await serveHandler(createHandler(backend));
    const { chat } = weatherChat(remote({ url }));
    await chat.send('Hi');
    await chat.send('Thanks');
    expect(backend.mock.calls[1][0][1].parts[0].citations).toEqual([
      { sourceId: A, offset: 4, excerpt: 'So.' },
    ]);
  });
});

describe('Chat Completions', () => {
  const delta = (fields, more?) => ({ choices: [{ delta: fields }], ...more });
  const annotated = (url, end_index) => delta({ annotations: [{ url_citation: { url, end_index } }] });
  const cited = `<think>Hm</think>😀😀 Yes. ([example.com](${A}))`;

  test.each([
    ['code points', codePoints(cited)],
    ['UTF-16', cited.length],
  ])('places an annotation that counts %s, and sends the text back as it came', async (_, end) => {
    const events = [delta({ content: `${cited} More.` }), annotated(A, end), annotated(B, 0), '[DONE]'];
    const { message, next } = await converse(openai, events);
    expect(numbered(message)).toBe('😀😀 Yes. [1] More.');
    expect(sourcesOf(message)).toHaveLength(2);
    expect(next.messages[1]).toEqual({ role: 'assistant', content: `😀😀 Yes. ([example.com](${A})) More.` });
  });

  test('holds an annotation that comes before its text, and adds none to a number', async () => {
    const events = [annotated(A, 6), annotated(A, 12), delta({ content: '😀 One. So[1]' }), '[DONE]'];
    expect(numbered((await converse(openai, events)).message)).toBe('😀 One.[1] So[1]');
  });

  test('keeps Perplexity’s numbers, with its titles', async () => {
    const lists = { citations: [A, A, B], search_results: [{ url: B, title: 'Bee', snippet: 'Buzz' }] };
    const { message } = await converse(openai, [
      delta({ content: 'So' }, lists),
      delta({ content: '[3]' }, lists),
      '[DONE]',
    ]);
    expect(sourcesOf(message)).toMatchObject([
      { url: A },
      { url: A },
      { url: B, title: 'Bee', excerpt: 'Buzz' },
    ]);
  });
});

describe('Responses', () => {
  const content = [
    { text: '😀 One. ', annotations: [{ type: 'url_citation', url: A, end_index: 6 }] },
    { text: 'Two. End', annotations: [{ type: 'file_citation', file_id: 'f', filename: 'a.pdf', index: 4 }] },
  ];
  const streamed = content.flatMap(({ text, annotations: [annotation] }, content_index) => [
    { type: 'response.output_text.delta', content_index, delta: text },
    { type: 'response.output_text.annotation.added', content_index, annotation },
  ]);
  const end = [
    { type: 'response.output_item.done', item: { type: 'message', content } },
    { type: 'response.completed' },
  ];

  test.each([
    ['as events', [...streamed, ...end]],
    ['only in the finished item', end],
  ])('places annotations that come %s, each within its own piece', async (_, events) => {
    const { message, next } = await converse(openaiResponses, events);
    expect(numbered(message)).toBe('😀 One.[1] Two.[2] End');
    expect(message.parts[0].citations).toHaveLength(2);
    expect(next.input[1]).toEqual({ role: 'assistant', content: '😀 One. Two. End' });
  });
});

test('Anthropic’s marks go at the end of their block, each with its own passage', async () => {
  const block = (index, text, ...citations) => [
    { type: 'content_block_start', index, content_block: { type: 'text', text: '' } },
    ...[...citations.map((citation) => ({ citation })), { text }].map((delta) => ({
      type: 'content_block_delta',
      index,
      delta,
    })),
    { type: 'content_block_stop', index },
  ];
  const untitled = { document_index: 0, document_title: null, cited_text: 'Third' };
  const { message } = await converse(anthropic, [
    ...block(0, 'One', { url: A, cited_text: 'First' }),
    ...block(1, ' and '),
    ...block(2, 'two.', { url: A, cited_text: 'Second' }, untitled),
    { type: 'message_stop' },
  ]);
  expect(numbered(message)).toBe('One[1] and two.[1][2]');
  expect(joinText(message.parts).citations.map(({ excerpt }) => excerpt)).toEqual([
    'First',
    'Second',
    'Third',
  ]);
});

describe('the AI SDK', () => {
  const source = (sourceId, url, providerMetadata?) => ({
    type: 'source-url',
    sourceId,
    url,
    providerMetadata,
  });
  const quoted = { anthropic: { citedText: 'So' } };
  const link = `😀 Yes. ([example.com](${A}))`;
  const annotations = [{ type: 'url_citation', url: A, end_index: codePoints(link) }];
  const citation = (url, more) => ({ source: { type: 'source', sourceType: 'url', id: url, url }, ...more });

  // Each block is its text, the fields of its end, and the sources that come while it is open.
  describe.each([
    [
      'Anthropic’s sources',
      [['It is '], ['blue', {}, source('s', A, quoted)], [' here.']],
      'It is blue[1] here.',
    ],
    [
      'OpenAI’s annotations',
      [[`${link} So.`, { providerMetadata: { azure: { annotations } } }, source('s', A)]],
      '😀 Yes. [1] So.',
    ],
    ['sources with no place', [['Yes.', {}, source('s', A)]], 'Yes.'],
    [
      'version 7’s citations',
      [
        ['One ', { citations: [citation(B, { citedText: 'So' })] }],
        ['Two. End', { citations: [citation(A, { endIndex: 4 })] }, source('s', A)],
      ],
      /^One\[\d\] Two\.\[\d\] End$/,
    ],
  ])('with %s', (_, blocks, expected) => {
    const expectText = (message) =>
      typeof expected === 'string'
        ? expect(numbered(message)).toBe(expected)
        : expect(numbered(message)).toMatch(expected);

    test('the adapter places them, and sends back only what came', async () => {
      const events = blocks.flatMap(([delta, end, ...sources], id) => [
        { type: 'text-start', id },
        ...sources,
        { type: 'text-delta', id, delta },
        { type: 'text-end', id, ...end },
      ]);
      const { message, next } = await converse(({ url }) => aiSdk({ url }), [...events, '[DONE]']);
      expectText(message);
      const sent = (type) => next.messages[1].parts.filter((part) => part.type === type);
      expect(
        sent('text')
          .map(({ text }) => text)
          .join(''),
      ).toBe(blocks.map(([text]) => text).join(''));
      expect(sent('source-url')).toMatchObject([{ sourceId: 's', url: A }]);
    });

    test('a stored message has them', () => {
      const parts = blocks.flatMap(([text, end, ...sources]) => [{ type: 'text', text, ...end }, ...sources]);
      expectText(fromUIMessages([{ id: 'm', role: 'assistant', parts }])[0]);
    });
  });
});
