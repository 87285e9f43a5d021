import { readdirSync, readFileSync } from 'node:fs';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { compileStyles } from '../../../scripts/styles/compile.mjs';
import { throughTailwind3, throughTailwind4 } from '../../../scripts/styles/hosts.mjs';
import { classesIn, faultsIn } from './faults';

const source = new URL('../../../src/', import.meta.url);
const files = readdirSync(source, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) =>
    /^(react|markdown|primitives|presets|styles|embed)\/.*(?<!\.generated)\.(tsx?|css)$/.test(path),
  )
  .map((path) => ({ path, text: readFileSync(new URL(path, source), 'utf8') }));

const { css } = await compileStyles();

describe('the source', () => {
  test('holds no literal colour, radius or shadow, and no physical side', () => {
    const faults = files.flatMap(({ path, text }) =>
      faultsIn(path, text).map((fault) => `${path}: ${fault}`),
    );
    // The corners that a caller asks for as `left` and `right`.
    expect(
      faults.filter((fault) => !/^(styles\/corner|embed\/loader\/launcher)\.css: physical side/.test(fault)),
    ).toEqual([]);
  });

  test.each([
    ['a.tsx', `part('cf:bg-[#fff]')`, 'colour'],
    ['a.tsx', `part('cf:hover:text-[red]')`, 'colour'],
    ['a.tsx', `<p style={{ color: 'rgb(1 2 3)' }} />`, 'colour'],
    ['a.tsx', `<path fill="black" />`, 'colour'],
    ['a.css', 'p { border: 1px solid white }', 'colour'],
    ['a.tsx', `part('cf:rounded-t-[3px]')`, 'radius'],
    ['a.tsx', `<p style={{ borderRadius: 4 }} />`, 'radius'],
    ['a.css', 'p { border-radius: 50% }', 'radius'],
    ['a.tsx', `part('cf:shadow-[0_1px_2px]')`, 'shadow'],
    ['a.css', 'p { box-shadow: 0 1px 2px }', 'shadow'],
    ['a.tsx', `part('cf:touch:-ml-2')`, 'physical side'],
    ['a.tsx', `part('cf:text-right')`, 'physical side'],
    ['a.tsx', `<p style={{ paddingLeft: 4 }} />`, 'physical side'],
    ['a.css', 'p { @apply cf:rounded-tl-sm; }', 'physical side'],
    ['a.css', 'p { margin-right: 0 }', 'physical side'],
  ])('is checked by a rule that catches %s %s', (path, text, kind) => {
    expect(faultsIn(path, text)).toEqual([expect.stringMatching(`^${kind}`)]);
  });

  test('uses only cf: classes that compile to a rule', () => {
    const compiled = new Set();
    postcss.parse(css).walkRules(({ selector }) => {
      for (const [, name] of selector.matchAll(/\.(cf\\:(?:\\.|[\w-])+)/g))
        compiled.add(name.replaceAll('\\', ''));
    });
    // Tailwind itself refuses an unknown class in a CSS file's @apply.
    const used = files
      .filter(({ path }) => !path.endsWith('.css'))
      .flatMap(({ path, text }) => classesIn(path, text).map((name) => ({ path, name })));
    expect(used.length).toBeGreaterThan(500);
    const isMarker = (name) => /^cf:(group|peer)(\/|$)/.test(name);
    expect(used.filter(({ name }) => !compiled.has(name) && !isMarker(name))).toEqual([]);
  });
});

describe('the sheet', () => {
  test('has no rem, no @property and no variable of Tailwind’s', () => {
    expect(css.match(/\drem\b|@property|--tw-[\w-]+/g)).toBeNull();
  });

  test('has no logical shorthand with a var(), which WebKit would lose', () => {
    expect(css).toMatch(/padding-inline-end:[^;}]*var\(/);
    expect(css.match(/-(inline|block)(-(width|style|color))?:[^;}]*var\(/g)).toBeNull();
  });

  test('selects only what is ours', () => {
    const foreign = [];
    postcss.parse(css).walkRules((rule) => {
      if (rule.parent.name === 'keyframes') return;
      foreign.push(...rule.selectors.filter((selector) => !/\[data-confab|\.cf\\:/.test(selector)));
    });
    expect(foreign).toEqual([]);
  });

  test('comes through a host’s Tailwind 3 build with every rule', async () => {
    const preludes = (sheet) => sheet.match(/[^{};]+(?=\{)/g);
    expect(preludes(await throughTailwind3(css))).toEqual(preludes(css));
  });

  test('can be imported into a host’s Tailwind 4 build', async () => {
    expect(await throughTailwind4(`@import "tailwindcss"; ${css}`)).toContain('@layer components.confab');
  });
});
