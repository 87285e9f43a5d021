import { renderToStaticMarkup } from 'react-dom/server';
import ReactMarkdown from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { beforeAll, expect, test } from 'vitest';
import { toMessage } from '../../../src/core/to-message';
import { exportThread, replyExportCode } from '../../../src/threads/export';

beforeAll(replyExportCode.load);

function exportOf(texts, role = 'assistant') {
  const messages = texts.map((content, index) => ({
    message: toMessage({ id: `m${index}`, role, content }),
    parentId: index ? `m${index - 1}` : null,
  }));
  return exportThread(
    { thread: { id: 't', title: 'T', headId: `m${texts.length - 1}` }, messages },
    'markdown',
  );
}

/** As a viewer draws it, with a `<raw>` for any HTML that it would run. */
function view(markdown, plugins = [remarkGfm]) {
  const handlers = { html: () => ({ type: 'element', tagName: 'raw', properties: {}, children: [] }) };
  return renderToStaticMarkup(
    <ReactMarkdown remarkPlugins={plugins} remarkRehypeOptions={{ handlers }} urlTransform={(url) => url}>
      {markdown}
    </ReactMarkdown>,
  );
}

test.each([
  '<img src=x onerror=alert(1)>',
  '<!-- never closed',
  'https://example.com<img src=x>',
  '`code\n<div onclick=x>`',
  '| a | b |\n|-|-|\n| `x|<b>` |',
  '![chart](https://example.com/a.png) !![a](https://example.com/b.png)',
  '![chart][c]\n\n[c]: https://example.com/a.png',
  '[run](javascript:alert(1)) [too][j]\n\n[j]: javascript:alert(1)',
  '````md\n```js\nlet a',
  '- ~~~\n  a',
  '\ufeff<b>',
])('%j runs nothing, fetches nothing and leaves the next turn alone', (text) => {
  for (const role of ['assistant', 'user']) {
    for (const plugins of [[], [remarkGfm]]) {
      const html = view(exportOf([text, 'Next'], role), plugins);
      expect(html).not.toMatch(/<raw|<img|href="javascript/);
      expect(html).toMatch(/<h2>\w+<\/h2>\n<p>Next<\/p>$/);
    }
  }
});

test.each([
  ['A **List<String>**, and 1 < 2', 'A **List&lt;String>**, and 1 < 2'],
  ['![chart](https://example.com/a.png)', '[chart](<https://example.com/a.png>)'],
  ['```java\nList<String> a', '```java\nList<String> a\n```'],
  ['`<b>` <https://example.com>\n\n1. ```html\n   <p>![a](b)\n   ```\n\n![a](data:image/png;base64,AAAA)'],
])('%j keeps its meaning', (text, expected = text) => {
  expect(exportOf([text])).toBe(`# T\n\n## Assistant\n\n${expected}\n`);
});

test('adjacent citations each keep their source', () => {
  const html = view(exportOf(['Old[0][1][2][3]\n\n[1]: https://a.example\n[2]: /b\n[3]: https://c.example']));
  expect(html).toContain(
    'Old[0][<a href="https://a.example">1</a>][<a href="/b">2</a>][<a href="https://c.example">3</a>]',
  );
});

test('each turn keeps its own links and footnotes', () => {
  const reply = (name) => `See [1] and this[^1].\n\n[1]: https://${name}.example\n\n[^1]: Note-${name}`;
  const html = view(exportOf([reply('a'), reply('b'), 'Only [1]']));
  expect(html.match(/(?<=href="https:..)\w(?=\.example">1<)|Note-\w/g)).toEqual([
    'a',
    'b',
    'Note-a',
    'Note-b',
  ]);
  expect(html).toContain('<p>Only [1]</p>');
});

test('a plan is a checklist, and its tasks stay text', () => {
  const tasks = [{ title: 'Find\n<b>it</b>', state: 'done' }, { title: 'Buy it' }];
  const message = toMessage({
    id: 'm',
    role: 'assistant',
    parts: [{ type: 'component', name: 'plan', props: { tasks } }],
  });
  const thread = { thread: { id: 't', title: 'T', headId: 'm' }, messages: [{ message, parentId: null }] };
  expect(view(exportThread(thread, 'markdown'))).toMatch(
    /checked=""\/> Find &lt;b&gt;it&lt;\/b&gt;[^]*disabled=""\/> Buy it/,
  );
});
