import { Markdown } from 'confab-ui';
import { memo } from 'react';
import { expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { isEqual } from '../../../src/internal/hooks/use-stable';

test('options that change from { a: undefined } to { b: "x" } are applied', async () => {
  const printOptions = (options) => (tree) => {
    tree.children[0].children = [{ type: 'text', value: JSON.stringify(options) }];
  };
  const draw = (options) => <Markdown remarkPlugins={[[printOptions, options]]}>Text</Markdown>;
  const { container, rerender } = await render(draw({ a: undefined }));
  expect(container.textContent).toBe('{}');
  await rerender(draw({ b: 'x' }));
  expect(container.textContent).toBe('{"b":"x"}');
});

const key = Symbol('key');
const Component = () => null;
function cycle() {
  const node = {};
  return Object.assign(node, { node });
}

test.each([
  ['another key', { a: undefined }, { b: undefined }],
  ['a missing key', { a: undefined }, {}],
  ['an inherited key', { constructor: Object }, { a: 1 }],
  ['a symbol’s value', { [key]: 1 }, { [key]: 2 }],
  ['an array and an object', [], {}],
  ['an array and an object like it', ['x'], { 0: 'x', length: 1 }],
  ['arrays of holes', Array(1), Array(2)],
  ['null and an object', null, {}],
  ['dates', new Date(1), new Date(2)],
  ['maps', new Map([[1, 1]]), new Map()],
  ['patterns', /a/, /b/],
  ['React components', memo(Component), memo(Component)],
  ['cycles', cycle(), cycle()],
])('%s: not equal, either way round and at any level', (_name, a, b) => {
  expect([isEqual(a, b), isEqual(b, a), isEqual({ list: [a] }, { list: [b] })]).toEqual([
    false,
    false,
    false,
  ]);
});

test('the same content is equal, in any order of keys', () => {
  expect(isEqual({ a: [1, NaN, { Component }], b: null }, { b: null, a: [1, NaN, { Component }] })).toBe(
    true,
  );
});
