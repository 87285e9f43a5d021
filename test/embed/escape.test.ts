// The embed keeps keys from the window, so what opens inside it has to hear Esc at the shadow root.
import { expect, test } from 'vitest';
import { SCRIPT, visit } from './support';

async function open(options) {
  const tab = await visit(SCRIPT);
  await tab.page.evaluate((given) => {
    const chat = Confab.init({ endpoint: '/api/chat', ...given });
    window.closes = 0;
    chat.on('close', () => closes++);
    chat.open();
  }, options);
  async function escapeCloses(layer) {
    await layer.waitFor();
    await tab.page.keyboard.press('Escape');
    await layer.waitFor({ state: 'hidden' });
    expect(await tab.page.evaluate(() => closes)).toBe(0);
    await tab.page.keyboard.press('Escape');
    await expect.poll(() => tab.page.evaluate(() => closes)).toBe(1);
  }
  return { ...tab, escapeCloses };
}

test.each(['widget', 'sidebar'])('in a %s, Esc closes the mention menu before the chat', async (mode) => {
  const { page, slot, escapeCloses } = await open({ mode, mentions: [{ id: 'ann', label: 'Ann' }] });
  await slot('mentionMenu').waitFor({ state: 'attached' });
  await slot('input').fill('Ask @A');
  await escapeCloses(page.getByRole('option', { name: 'Ann' }));
});

test('Esc closes the sidebar’s width slider before the chat', async () => {
  const { page, escapeCloses } = await open({ mode: 'sidebar' });
  await page.getByRole('separator', { name: 'Resize the chat' }).click();
  await escapeCloses(page.getByRole('slider', { name: 'Resize the chat' }));
});
