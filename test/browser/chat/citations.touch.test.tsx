import { ChatMessage } from 'confab-ui';
import { expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { emulateTouchScreen, touch } from '../../support/input';
import { slot } from './support';

const tap = async (name) => (await touch(slot(name))).lift();
const isOpen = () => Boolean(slot('citationCard')?.matches(':popover-open'));

test('a tap opens a citation’s card, and a second tap or one elsewhere closes it', async () => {
  await emulateTouchScreen();
  const parts = [{ type: 'source', title: 'Returns', excerpt: 'Within 30 days.' }];
  const content = 'A first line.\n\nAnd a second.\n\nA third.\n\nThirty days [1].';
  await render(<ChatMessage message={{ role: 'assistant', content, parts }} />);
  for (const closer of ['citation', 'markdown']) {
    await tap('citation');
    await expect.poll(isOpen).toBe(true);
    await tap('citationExcerpt');
    expect(isOpen()).toBe(true);
    await tap(closer);
    await expect.poll(isOpen).toBe(false);
  }
});
