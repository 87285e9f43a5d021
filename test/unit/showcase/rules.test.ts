import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';

const read = (name, type) =>
  readFileSync(new URL(`../../../stories/showcase/${name}/${name}.${type}`, import.meta.url), 'utf8');

const HACKS =
  /data-confab|::part|\bcf:|--_confab|!important|querySelector|getElementsBy|\.closest\(|parentElement|\.click\(\)|\.\.\/src/;

/** The selectors whose subject is not one of the design's own classes. */
function foreignSelectors(css, name) {
  const selectors = [];
  postcss.parse(css).walkRules((rule) => {
    if (rule.parent.name !== 'keyframes') selectors.push(...rule.selectors);
  });
  const subjectOf = (selector) =>
    selector
      .replace(/\([^)]*\)/g, '')
      .split(/[\s>+~]+/)
      .at(-1);
  return selectors.filter((selector) => !new RegExp(`^(&|\\.${name})`).test(subjectOf(selector)));
}

describe.each(['assistant', 'messenger', 'console'])('the %s', (name) => {
  test.each(['tsx', 'css'])('has under 150 lines of %s, and no hack', (type) => {
    expect(read(name, type).trimEnd().split('\n').length).toBeLessThan(150);
    expect(read(name, type)).not.toMatch(HACKS);
  });

  test('styles only its own classes', () => {
    expect(foreignSelectors(read(name, 'css'), name)).toEqual([]);
  });
});

test('a selector that reaches into an element is caught', () => {
  const css = '.a-row:hover, .a-row > .a-time, .a-row:not(.b .c) {} .a-row pre, .a-row > *, button {}';
  expect(foreignSelectors(css, 'a')).toEqual(['.a-row pre', '.a-row > *', 'button']);
});
