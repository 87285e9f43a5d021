import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SPOKEN =
  /^(aria-(label|description|roledescription|valuetext|placeholder)|ariaLabel|title|subtitle|alt|label|placeholder|text|children|textContent|innerText)$/;

/** The literal text that an expression can come to, following the file's own constants. */
function literalsOf(node, constants, seen = new Set()) {
  if (!node || seen.has(node)) return [];
  seen.add(node);
  const of = (...nodes) => nodes.flatMap((next) => literalsOf(next, constants, seen));
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isTemplateExpression(node))
    return [
      node.head.text,
      ...node.templateSpans.flatMap((span) => [...of(span.expression), span.literal.text]),
    ];
  if (ts.isConditionalExpression(node)) return of(node.whenTrue, node.whenFalse);
  if (ts.isJsxExpression(node) || ts.isParenthesizedExpression(node) || ts.isAsExpression(node))
    return of(node.expression);
  if (ts.isIdentifier(node)) return of(constants.get(node.text));
  if (!ts.isBinaryExpression(node)) return [];
  const operator = node.operatorToken.getText();
  if (operator === '&&') return of(node.right);
  return ['||', '??', '+'].includes(operator) ? of(node.left, node.right) : [];
}

/** Words that a file shows or speaks without going through the catalogue. */
function bypassesIn(path, text) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const constants = new Map();
  const shown = [];
  const words = [];
  const isSpoken = (name) => SPOKEN.test(name.text ?? '');
  (function visit(node) {
    if ((ts.isVariableDeclaration(node) || ts.isBindingElement(node)) && node.initializer)
      constants.set(node.name.getText(), node.initializer);
    if (ts.isJsxText(node)) words.push(node.text.trim());
    if (ts.isJsxExpression(node) && !ts.isJsxAttribute(node.parent)) shown.push(node);
    if (ts.isJsxAttribute(node) && isSpoken(node.name)) shown.push(node.initializer);
    if (
      ts.isPropertyAssignment(node) &&
      /^(aria|title$|alt$|placeholder$)/.test(node.name.text ?? '') &&
      isSpoken(node.name)
    )
      shown.push(node.initializer);
    if (
      ts.isBinaryExpression(node) &&
      node.operatorToken.getText() === '=' &&
      node.left.name &&
      isSpoken(node.left.name)
    )
      shown.push(node.right);
    if (
      ts.isCallExpression(node) &&
      /setAttribute$/.test(node.expression.getText()) &&
      isSpoken(node.arguments[0])
    )
      shown.push(node.arguments[1]);
    ts.forEachChild(node, visit);
  })(file);
  return [...words, ...shown.flatMap((node) => literalsOf(node, constants))].filter((word) =>
    /\p{L}/u.test(word),
  );
}

test('no component has words of its own', () => {
  const source = new URL('../../../src/', import.meta.url);
  const paths = readdirSync(source, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) =>
      /^(react|internal|markdown|primitives|presets|embed)\/.*(?<!\.generated)\.tsx?$/.test(path),
    );
  const found = paths.flatMap((path) =>
    bypassesIn(path, readFileSync(new URL(path, source), 'utf8')).map((word) => `${path}: ${word}`),
  );
  expect(paths.length).toBeGreaterThan(100);
  // The text of a diagram's style element is CSS.
  expect(found.filter((entry) => !entry.includes('draw.ts: @media'))).toEqual([]);
});

test.each([
  `<p>Oops</p>`,
  `<p>{failed && 'Oops'}</p>`,
  `<p>{error ?? 'Oops'}</p>`,
  '<p>{`Oops${count}`}</p>',
  `<button aria-label="Oops" />`,
  `<img alt={ok ? t('image') : 'Oops'} />`,
  `const hint = 'Oops'; <input placeholder={hint} />`,
  `const A = ({ name = 'Oops' }) => <p>{name}</p>`,
  `const props = { 'aria-label': 'Oops' }`,
  `element.textContent = 'Oops'`,
  `element.setAttribute('title', 'Oops')`,
])('the scan catches %s', (text) => {
  expect(bypassesIn('a.tsx', text)).toEqual(['Oops']);
});

test('the scan lets labels, names and punctuation through', () => {
  expect(
    bypassesIn('a.tsx', `<p role="note" title={t('copy')}>{state === 'open' && t('send')} · </p>`),
  ).toEqual([]);
});
