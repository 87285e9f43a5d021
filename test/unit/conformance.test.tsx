import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { PRIMITIVES } from '../support/primitives';

/** These show after something that the user does, or that only a browser can measure or detect. */
const BROWSER_ONLY = [
  'ConsentGateError',
  'ConsentGateReview',
  'Dictation',
  'IdentityFormError',
  'MessageListScrollbar',
  'MessageReadAloud',
  'ThreadListItemMenu',
];

// The rest of the suite needs a browser: test/browser/conformance.test.tsx.
test.each(PRIMITIVES)('$name renders in Node, with no DOM and no provider', ({ name, slot, draw }) => {
  const html = renderToString(draw({ id: 'own' }));
  expect(html.includes(`data-confab="${slot}"`) && html.includes('id="own"')).toBe(
    !BROWSER_ONLY.includes(name),
  );
  expect(html).toContain('data-confab');
});

test.each(PRIMITIVES.filter(({ hasRoot }) => hasRoot))(
  '$name outside its root throws, and names the root',
  ({ name, alone }) => {
    expect(() => renderToString(alone())).toThrow(new RegExp(`^<${name}> .*(inside|of) .*<[A-Z]\\w+>`));
  },
);
