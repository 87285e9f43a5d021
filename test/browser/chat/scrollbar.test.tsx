import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { numbered, showChat, slot } from './support';

test('the scrollbar follows and moves the list, with no style element for a strict policy to refuse', async () => {
  await showChat({ initialMessages: numbered(30) });
  const viewport = slot('viewport');
  await userEvent.hover(viewport);
  const thumbTop = () => slot('scrollbar')?.firstElementChild?.getBoundingClientRect().top;
  const { top, height } = viewport.getBoundingClientRect();
  await expect.poll(thumbTop).toBeGreaterThan(top + height / 2);

  await userEvent.click(slot('scrollbar'), { position: { x: 5, y: 1 } });
  await expect.poll(() => viewport.scrollTop).toBe(0);
  await expect.poll(thumbTop).toBeLessThan(top + 10);
  expect(slot('root').querySelector('style')).toBeNull();
});
