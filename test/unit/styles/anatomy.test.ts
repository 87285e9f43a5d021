import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SLOTS } from '../../../stories/foundations/anatomy/slots';

const namesIn = (path) =>
  [...readFileSync(new URL(`../../../src/${path}`, import.meta.url), 'utf8').matchAll(/'(\w+)'/g)].map(
    ([, name]) => name,
  );

// Each scene's story checks that the slots listed for it are drawn.
test('the anatomy pages list every slot, once', () => {
  const declared = [...namesIn('react/styling/slots.ts'), ...namesIn('markdown/slots.ts')];
  expect(Object.values(SLOTS).flatMap(Object.keys).sort()).toEqual(declared.sort());
});
