import { expect, test } from 'vitest';
import { TooComplex } from '../../../src/markdown/parse/limits';
import { textOf } from '../../../src/markdown/render/text-of';
import { chunkEnds, createStream, oneShot, print } from './reference';

const MANY = 20_000;
const INTRO = 'A **fine** start.\n\n';

test.each([
  ['quotes', '>'.repeat(MANY) + ' a'],
  ['lists', '- '.repeat(MANY) + 'a'],
  ['numbered lists', '1. '.repeat(MANY) + 'a'],
  ['indented lists', Array.from({ length: 200 }, (_, depth) => `${'  '.repeat(depth)}- a`).join('\n')],
  ['open brackets', '['.repeat(MANY)],
  ['closing brackets', 'a]'.repeat(MANY)],
  ['nested brackets', '['.repeat(MANY) + 'a' + ']'.repeat(MANY)],
  ['open images', '![a'.repeat(MANY)],
  ['open link targets', '[a]('.repeat(MANY)],
  ['opening asterisks', '*a '.repeat(MANY)],
  ['closing asterisks', 'a* '.repeat(MANY)],
  ['one run of asterisks', '*'.repeat(MANY) + 'a' + '*'.repeat(MANY)],
  ['mixed marks', '*a_ '.repeat(MANY)],
  ['unequal backticks', Array.from({ length: 200 }, (_, size) => `a${'`'.repeat(size + 1)}`).join('')],
  ['tildes', 'a ' + '~~a '.repeat(MANY)],
  ['open comments', 'a ' + '<!--'.repeat(MANY)],
  ['short rows under a wide header', `${'|a'.repeat(500)}\n${'|-'.repeat(500)}\n${'b\n'.repeat(500)}`],
])('too many %s are shown as plain text', (_, hostile) => {
  const text = INTRO + hostile;
  const whole = createStream();
  const tree = whole.update(text, false);
  expect(whole.work.errors.every((error) => error instanceof TooComplex)).toBe(true);
  expect(print(tree)).toContain('<strong>fine</strong>');
  expect(textOf(tree.children.at(-1)).slice(-500)).toBe(hostile.slice(-500));

  const streamed = createStream();
  for (const end of chunkEnds(text, 0, 2000)) streamed.update(text.slice(0, end), true);
  expect(streamed.work.parsed).toBeLessThan(6 * text.length);
  expect(print(streamed.update(text, false))).toBe(print(tree));
});

test.each([
  ['brackets in code', '```json\n' + '[[*'.repeat(MANY) + '\n```'],
  ['deep indents in code', '```\n' + ' '.repeat(300) + '- a\n```'],
  ['a thousand closed marks', '**a** [b](/c) _d_ '.repeat(400)],
  ['snake case and products', 'a_b_c 3 * 4 ~5 '.repeat(400)],
  ['a form with blanks', 'Name: ' + '_'.repeat(400)],
  [
    'ten levels of lists',
    Array.from({ length: 10 }, (_, depth) => `${'    '.repeat(depth)}1.  a`).join('\n'),
  ],
])('%s are within the limits', (_, text) => {
  expect(print(createStream().update(text, false))).toBe(oneShot(text));
});

test('a huge block with no checkpoints streams on as plain text, and is whole at the end', () => {
  const text = `# ${'word '.repeat(20_000)}end`;
  const { update, work } = createStream();
  for (const end of chunkEnds(text, 0, 4000)) update(text.slice(0, end), true);
  expect(work.parsed).toBeLessThan(4 * text.length);
  expect(textOf(update(text, true))).toMatch(/word end$/);
  expect(print(update(text, false))).toBe(oneShot(text));
});
