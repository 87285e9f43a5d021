import { expect, test, vi } from 'vitest';
import { loadHighlighter } from '../../../src/markdown/plugins/highlight/highlighter';
import { GRAMMARS } from '../../../src/markdown/plugins/highlight/languages';

async function colour(language, code) {
  const highlighter = await loadHighlighter(language);
  let state = '';
  return code.split(/(?<=\n)/).flatMap((line) => {
    const result = highlighter(line, state);
    state = result.state;
    return result.tokens;
  });
}

test.each(Object.keys(GRAMMARS))('%s loads, and keeps every character', async (language) => {
  const code = '<a b="c">\n/* d\n\ne */ if (f) { return "g\\n" + 1; } # h\n$ i <<J\n\'\'\'k\n`l${m}\n';
  expect((await colour(language, code)).map(([text]) => text).join('')).toBe(code);
});

test.each([
  ['js', '/* one\nreturn\n*/ const a = `\nif ${typeof b}\n`;\nlet c', ['const', 'typeof', 'let']],
  ['sql', "/* a\nselect */\nselect 'b\nfrom' from t", ['select', 'from']],
  ['html', '<script>\nconst a = 1;\nlet b;\n</script>\nlet', ['script', 'const', 'let', 'script']],
])('what %s opens on one line holds on the next', async (language, code, keywords) => {
  const tokens = await colour(language, code);
  expect(tokens.filter(([, kind]) => kind === 'keyword').map(([text]) => text)).toEqual(keywords);
});

test.each(['klingon', 'constructor'])('the unknown language %s has no highlighter', async (language) => {
  expect(await loadHighlighter(language)).toBeUndefined();
});

test('a language that fails to load is tried again by the next block', async () => {
  vi.resetModules();
  const { GRAMMARS: fresh } = await import('../../../src/markdown/plugins/highlight/languages');
  vi.spyOn(fresh, 'go').mockRejectedValueOnce(new Error('offline'));
  const { highlight } = await import('confab-ui/plugins/highlight');
  const { highlighter } = highlight();
  await expect(highlighter('go').load()).rejects.toThrow('grammar for go (offline)');
  await highlighter('go').load();
  expect(highlighter('go').loaded('func', '').tokens).toEqual([['func', 'keyword']]);
});
