import { ChatMessage, ChatProvider, MessageRoot, MessageText } from 'confab-ui';
import { math } from 'confab-ui/plugins/math';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeAll, describe, expect, test } from 'vitest';
import { toMessage } from '../../../src/core/to-message';
import { createTokenInserter } from '../../../src/markdown/citations/insert-tokens';
import { exportThread, replyExportCode } from '../../../src/threads/export';
import { chunkEnds, createStream, oneShot, print } from '../markdown/reference';

const sources = [
  { type: 'source', id: 'a', title: 'policy.pdf' },
  { type: 'source', id: 'turn0search1', title: 'Returns', url: 'https://example.com/returns' },
];

/** A text part with a citation of `sourceId` at each `‸`. */
function cited(written, sourceId = 'a') {
  const pieces = written.split('‸');
  const citations = pieces.slice(1).map((_, index) => ({
    sourceId,
    offset: pieces.slice(0, index + 1).join('').length,
  }));
  return { type: 'text', text: pieces.join(''), citations };
}

const reply = (text, more = {}) => ({
  role: 'assistant',
  parts: [typeof text === 'string' ? cited(text) : text, ...sources],
  ...more,
});
const renderers = { citation: ({ number }) => `{${number}}` };

/** A reply as it is drawn, with `{1}` for a mark and only the tags that give meaning. */
function drawn(message, settings = {}) {
  const html = renderToStaticMarkup(
    <ChatProvider renderers={renderers} {...settings}>
      <MessageRoot message={message.role ? message : reply(message)}>
        <MessageText />
      </MessageRoot>
    </ChatProvider>,
  );
  return html
    .replace(/<(\/?)(\w+)[^>]*>/g, (_, end, tag) =>
      /^(a|strong|code|li|td|sup|h2)$/.test(tag) ? `<${end}${tag}>` : '',
    )
    .replace(/\s+/g, ' ')
    .trim();
}

describe('a number', () => {
  test.each([
    ['Thirty days [1].', 'Thirty days {1}.'],
    ['Thirty days[1][2]. More', 'Thirty days{1}{2}. More'],
    ['Thirty days.[1, 2] More', 'Thirty days.{1}{2} More'],
    ['**Thirty**[2] days (2020)[1] ago', '<strong>Thirty</strong>{2} days (2020){1} ago'],
    ['三十天[1]内', '三十天{1}内'],
    ['- The city’s[1], in the U.S.[2]', '<li>The city’s{1}, in the U.S.{2}</li>'],
    ['One [1][3].', 'One {1}[3].'],
  ])('in %j is a mark', (text, expected) => expect(drawn(text)).toBe(expected));

  test.each([
    'None [3], [1, 3], [0, 1] or [0][1].',
    'Use arr[1]. Or x[1], row_ids[1], rowIds[2], sys.argv[1], f(x)[1] or a[i][1].',
    'Set items[1] = 2, and read items[1].name or grid[1][2] first.',
    'In `a [1]` and\n\n```\nb [1]\n```',
    'A [1](https://example.com) and [see [2]](https://example.com)',
    'Defined [1].\n\n[1]: https://example.com',
    '[2]: https://example.com',
    'A note.[^1]\n\n[^1]: Here.',
    'Math $$a + [1]$$ and \\(b, [1]\\)',
  ])('in %j keeps its meaning', (text) => {
    const markdown = { plugins: [math()] };
    expect(drawn(text, { markdown })).toBe(drawn(text, { markdown, citations: false }));
  });

  test('is text in what a person wrote', () => {
    expect(drawn(reply('So [1] 【4:0†a】', { author: { human: true } }))).toBe('So [1] 【4:0†a】');
  });
});

const RAW = [
  ['【4:0†policy.pdf】', '{1}'],
  ['【4:0†policy.pdf】【4:1†policy.pdf】', '{1}'],
  ['\ue200cite\ue202turn0search1\ue202a\ue202L8-L13\ue201', '{2}{1}'],
  ['[citation:2]', '{2}'],
  ['[cite: 1, 2]', '{1}{2}'],
  ['【1†*my* _file_ www.example.com】', ''],
  ['\ue200filecite\ue202turn0file9\ue201', ''],
  ['[cite_start]', ''],
  [':contentReference[oaicite:0]{index=0}', ''],
];

describe('a raw marker', () => {
  test.each(RAW)('%j is a mark, or nothing', (marker, marks) => {
    expect(drawn(`Yes ${marker}.`)).toBe(marks ? `Yes ${marks}.` : 'Yes.');
    expect(drawn(`Yes ${marker}.`, { citations: false })).toBe('Yes.');
    expect(drawn({ role: 'assistant', content: `Yes ${marker}.` })).toBe('Yes.');
  });

  test.each([...RAW.map(([marker]) => marker), '[1]', '[1][2]', '[1, 2]'])(
    '%j never shows by halves',
    (marker) => {
      for (const start of ['Yes ', 'Yes', '- **Yes.**']) {
        // A lone colon is prose.
        for (let end = marker[0] === ':' ? 2 : 1; end <= marker.length; end++) {
          const text = start + marker.slice(0, end);
          const shown = drawn(reply(text, { status: 'streaming' }));
          expect(shown.replace(/\{\d\}|<.*?>|[ .]/g, ''), text).toBe('Yes');
        }
      }
    },
  );

  test('is dropped where a reply stopped inside it', () => {
    expect(drawn(reply('Yes.【4:0†poli', { status: 'stopped' }))).toBe('Yes.');
  });

  test('is the code’s own text in code, and other brackets stay', () => {
    expect(drawn('【重要】`【4:0†a】`【10:30】')).toBe('【重要】<code>【4:0†a】</code>【10:30】');
  });
});

describe('a placed citation', () => {
  test.each([
    ['It is **blue.**‸ So', 'It is <strong>blue.</strong>{1} So'],
    ['It is **blue*‸* so', 'It is <strong>blue</strong>{1} so'],
    ['One.\n\n‸## Two', 'One.{1} <h2>Two</h2>'],
    ['‸## One\nTwo', '<h2>One{1}</h2>'],
    ['- One\n- ‸Two', '<li>One{1}</li> <li>Two</li>'],
    ['Run `a‸b` now', 'Run <code>ab</code>{1} now'],
    ['A [li‸nk](https://example.com).', 'A <a>link</a>{1}.'],
    ['See https://example.com‸ now', 'See <a>https://example.com</a> {1} now'],
    ['|a|\n|-|\n|b|‸', '<td>b{1}</td>'],
    ['```\na‸\n```\n\nb', '<code>a </code> {1} b'],
    ['\ud83d‸\ude00 Twice‸‸', '😀{1} Twice{1}'],
  ])('in %j leaves the Markdown whole', (text, expected) =>
    expect(drawn(text).replace(/ ?<\/code>/, '</code>')).toContain(expected.replace(' </code>', '</code>')),
  );

  test('takes the place of the link that OpenAI wrote for it, if its source is there', () => {
    const link = (url) => cited(`Yes. ([example.com](${url}))‸`, url);
    expect(drawn(link(sources[1].url))).toBe('Yes. {2}');
    expect(drawn(link(sources[1].url), { citations: false })).toBe('Yes. (<a>example.com</a>)');
    expect(drawn(link('https://example.com/other'))).toBe('Yes. (<a>example.com</a>)');
  });

  test('keeps its place in a later part, and a malformed one is ignored', () => {
    const broken = { type: 'text', text: 'One.', citations: [null, { offset: 1 }, { sourceId: 'a' }] };
    const parts = [broken, { type: 'text', text: 'Two.', citations: 'a' }, cited('Three‸.'), ...sources];
    expect(drawn({ role: 'assistant', parts })).toBe('One. Two. Three{1}.');
  });

  test('is drawn by default as a button whose text is the number in brackets', () => {
    const html = renderToStaticMarkup(<ChatMessage message={reply('Yes‸')} />);
    const [mark] = /<button[^>]*data-confab="citation".*?<\/button>/.exec(html);
    expect(mark).toContain('aria-label="Source 1: policy.pdf"');
    expect(mark.replace(/<.*?>/g, '')).toBe('[1]');
  });
});

describe('a stream whose citations arrive after their text', () => {
  const PIECES = [
    'A **bold** claim.‸ And one more‸, 【4:0†policy.pdf】 too.\n\n',
    '- An item. ([example.com](https://example.com/returns))‸\n- `Code‸` here\n‸\n',
    '| a | b |\n| - | - |\n| c‸ | d |‸\n\n',
    '```js\nconst a‸ = 1;\n```\n\n## Title‸\n\n> Quoted [1].‸\n\n',
  ];

  function stream(copies, seed) {
    const { text, citations } = cited(PIECES.join('').repeat(copies), sources[1].url);
    const insert = createTokenInserter(true);
    const { update, work } = createStream();
    for (const end of chunkEnds(text, seed, 24)) {
      const known = citations.filter(({ offset }) => offset < end - 30);
      update(insert({ text: text.slice(0, end), citations: known, sources, streaming: true }).markdown, true);
    }
    const input = { text, citations, sources, streaming: false };
    const whole = createTokenInserter(true)(input);
    const last = insert(input);
    expect([last.markdown, last.marks]).toEqual([whole.markdown, whole.marks]);
    expect(print(update(last.markdown, false))).toBe(oneShot(whole.markdown));
    return work.parsed / text.length;
  }

  test.each([1, 2, 3, 4, 5])(
    'ends as one parse of the whole would, with seed %i',
    (seed) => void stream(2, seed),
  );

  test('parses in step with its length', () => expect(stream(16, 0) / stream(4, 0)).toBeLessThan(1.5));
});

describe('outside the chat', () => {
  beforeAll(replyExportCode.load);
  const exported = (message) =>
    exportThread(
      {
        thread: { id: 't', headId: 'm' },
        messages: [{ message: toMessage({ id: 'm', ...message }), parentId: null }],
      },
      'markdown',
    ).split('## Assistant\n\n')[1];

  test('an export cites by number, and numbers the sources', () => {
    expect(exported(reply('One‸(so). Two [2]. Three 【4:0†gone】.'))).toBe(
      'One[1] (so). Two [2]. Three.\n\n- \\[1\\] policy.pdf\n- \\[2\\] [Returns](<https://example.com/returns>)\n',
    );
  });

  test('an export that cites nothing lists the sources without numbers', () => {
    expect(exported(reply('Use arr[1].'))).toContain('\n- policy.pdf\n');
  });
});
