import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadRoles } from '../../../scripts/tokens/load.mjs';
import { overrideClasses } from '../../../src/react/styling/merge-classes';
import { mergeClassNames } from '../../../src/react/provider/settings';
import { tokenStyle } from '../../../src/react/styling/token-style';

describe('merging classes', () => {
  test.each([
    ['p-2 font-bold', 'p-4', 'font-bold p-4'],
    ['px-2 hover:p-2', 'p-4', 'hover:p-2 p-4'],
    ['p-2', 'px-4', 'p-2 px-4'],
    ['text-muted text-truncate', 'card', 'text-muted text-truncate card'],
    ['card', 'text-muted text-truncate', 'card text-muted text-truncate'],
    ['  card\n wide ', ' p-4 ', 'card wide p-4'],
    ['card', ' ', 'card'],
    [undefined, 'p-2 p-4', 'p-2 p-4'],
    ['p-2 p-4', undefined, 'p-2 p-4'],
  ])('the provider’s %j and an instance’s %j give %j', (outer, inner, merged) => {
    expect(overrideClasses(outer, inner)?.trim()).toBe(merged);
  });

  test('keeps all of the instance’s, and drops a class of the provider’s only for one of those', () => {
    const names = ['p-1', 'p-2', 'px-3', 'text-muted', 'text-truncate', 'text-sm', 'flex', 'hidden', 'card'];
    const classes = fc.shuffledSubarray(names, { minLength: 1 });
    const merge = (outer, inner) => overrideClasses(outer.join(' '), inner.join(' ')).split(' ');
    const property = fc.property(classes, classes, (outer, inner) => {
      const survivors = outer.filter((name) => merge([name], inner).length > inner.length);
      expect(merge(outer, inner)).toEqual([...survivors, ...inner]);
    });
    fc.assert(property, { seed: 2 });
  });

  test('goes slot by slot', () => {
    const merged = mergeClassNames({ fab: 'p-2', panel: 'p-2', root: 'a' }, { fab: 'p-4', root: undefined });
    expect(merged).toEqual({ fab: 'p-4', panel: 'p-2', root: 'a' });
  });
});

describe('the tokens prop', () => {
  test('reaches the variable of every role', async () => {
    const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
    for (const { group, name, variable } of await loadRoles()) {
      const tokens = { [camelCase(group)]: name ? { [camelCase(name)]: 'value' } : 'value' };
      expect(tokenStyle(tokens)).toEqual({ [variable]: 'value' });
    }
  });

  test('reads a number as pixels only for a length, and skips what is not set', () => {
    const tokens = {
      scale: 1.5,
      radius: { bubble: 0, card: undefined },
      zIndex: { fab: 5 },
      color: undefined,
    };
    expect(tokenStyle(tokens)).toEqual({
      '--confab-scale': '1.5',
      '--confab-radius-bubble': '0px',
      '--confab-z-index-fab': '5',
    });
  });
});
