import { expect, test } from 'vitest';
import { chatTag, SCRIPT, visit } from './support';

const parts = [{ type: 'source', title: 'Returns', url: 'https://example.com/returns' }];
const messages = JSON.stringify([{ role: 'assistant', content: 'Thirty days [1].', parts }]);
const PAGE = SCRIPT + chatTag(`data-initial-messages='${messages}'`);

test('a citation’s card loads when it is needed, and closes on Esc before the panel does', async () => {
  const { page, slot, button, shows } = await visit(PAGE);
  await page.evaluate(() => Confab.open());
  await shows('Thirty days [1].');
  await button('Source 1: Returns').hover();
  await slot('citationTitle').waitFor();
  await button('Source 1: Returns').focus();
  await page.keyboard.press('Tab');
  expect(await slot('citationTitle').evaluate((link) => link.matches(':focus'))).toBe(true);
  await page.keyboard.press('Escape');
  await slot('citationCard').waitFor({ state: 'detached' });
  expect(await slot('input').isVisible()).toBe(true);
});

test('if the card fails to load, the mark has a tooltip, and a press tries again', async () => {
  const { page, slot } = await visit(PAGE, { ignore: /load/i });
  await page.route(/\/card-/, (route) => route.abort());
  await page.evaluate(() => Confab.open());
  await expect.poll(() => slot('citation').getAttribute('title')).toBe('Returns\nexample.com');
  await page.unrouteAll();
  await slot('citation').click();
  await slot('citationCard').waitFor();
});
