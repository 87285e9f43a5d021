import { describe, expect, test } from 'vitest';
import { buildSite, serveSite } from './site';

const visit = serveSite(buildSite('host-site'));

describe('printing', () => {
  const PAGE_HEIGHT = 1056;

  /** Prints to a PDF, and gives its number of pages and the number of rows that it was made from. */
  async function print(page) {
    await page.evaluate(() =>
      addEventListener(
        'beforeprint',
        () => (window.rows = document.querySelectorAll('[data-confab-row]').length),
      ),
    );
    const pdf = await page.pdf({ height: PAGE_HEIGHT, width: 816 });
    const pages = pdf.toString('latin1').match(/\/Type \/Page\b/g).length;
    return { pages, rows: await page.evaluate(() => window.rows) };
  }

  test.each([
    ['Chat', 60],
    ['ChatWorkspace', 260],
  ])('%s prints all of %i messages, and leaves the reader where they were', async (preset, count) => {
    const { page, button } = await visit({ preset, count });
    const line = page.getByText(`Message ${count - 10}`, { exact: true });
    await line.evaluate((element) => element.scrollIntoView());
    await button('Jump to latest').waitFor();
    const { y } = await line.boundingBox();
    const rowHeight = (await page.locator('[data-confab-row]').last().boundingBox()).height;

    const { pages, rows } = await print(page);
    expect(rows).toBe(count);
    expect(Math.abs(pages - (count * rowHeight) / PAGE_HEIGHT)).toBeLessThan(1 + count / 100);
    await expect.poll(() => page.locator('[data-confab-row]').count()).toBeLessThanOrEqual(200);
    await expect.poll(async () => (await line.boundingBox()).y).toBeCloseTo(y, -0.5);
    expect(await page.locator('[data-confab-print]').count()).toBe(0);
  });

  test('a list that was following is at its end afterwards', async () => {
    const { page } = await visit({ preset: 'Chat', count: 260 });
    const log = page.getByRole('log');
    await log.getByText('Message 260').waitFor();
    await print(page);
    await expect.poll(() => page.locator('[data-confab-row]').count()).toBeLessThanOrEqual(200);
    await expect
      .poll(() => log.evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight))
      .toBeLessThan(2);
    expect(await page.locator('[data-following]').count()).toBe(1);
  });

  test('the print layout has no controls, and nothing in it scrolls', async () => {
    const word = 'w'.repeat(300);
    const ending = `\n\n~~~\n${word}\n~~~\n\n| a | b |\n| - | - |\n${`| ${word} `.repeat(2)}|\n\n${'| c '.repeat(14)}|\n${'| - '.repeat(14)}|\n${'| some cells '.repeat(14)}|\n\n<details>\n\nFolded\n</details>`;
    const { page, input } = await visit({ preset: 'ChatWorkspace', count: 20, ending, readAloud: true });
    await page.locator('table').first().waitFor();
    await page.locator('[data-confab=readAloudButton]').first().waitFor();
    await page.emulateMedia({ media: 'print' });
    await input.waitFor({ state: 'hidden' });
    // The styles apply at once, and the list draws its earlier rows in place of their button a frame later.
    await expect.poll(() => page.getByRole('button').allTextContents()).toEqual([]);
    expect(await page.getByText('Folded').evaluate((text) => text.checkVisibility())).toBe(true);
    const scrolls = (all) =>
      all.filter((box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + 1)
        .length;
    await expect.poll(() => page.locator('[role=log], [role=group]').evaluateAll(scrolls)).toBe(0);
  });

  test('an open widget leaves the page to print as it is', async () => {
    const { page, input } = await visit({ preset: 'ChatWidget', count: 260, defaultOpen: true });
    await input.waitFor();
    const { pages, rows } = await print(page);
    expect(pages).toBe(1);
    expect(rows).toBeLessThan(260);
  });
});

test('after Vite’s minifier, an icon is mirrored by the direction and never by the language', async () => {
  const { page } = await visit({ preset: 'ChatWorkspace' });
  const icon = page.locator('.lucide-panel-left');
  const scaleWith = (row) =>
    icon.evaluate((element, [lang, pageDir, chatDir]) => {
      Object.assign(document.documentElement, { lang, dir: pageDir });
      Object.assign(element.closest('[data-confab=root]'), { lang, dir: chatDir });
      return getComputedStyle(element).scale;
    }, row);
  for (const [scale, ...row] of [
    ['none', 'en', 'ltr', ''],
    ['-1 1', 'en', 'rtl', ''],
    ['-1 1', 'en', 'ltr', 'rtl'],
    ['none', 'en', 'rtl', 'ltr'],
    ['none', 'ar', 'ltr', ''],
    ['none', 'ar', 'rtl', 'ltr'],
  ])
    expect(await scaleWith(row), row.join()).toBe(scale);

  // No selector for the attribute sees out of a shadow root.
  const inShadowRoot = await icon.evaluate((element) => {
    document.documentElement.dir = 'rtl';
    const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync([...document.styleSheets[0].cssRules].map(({ cssText }) => cssText).join(''));
    root.adoptedStyleSheets = [sheet];
    document.documentElement.lang = 'en';
    return getComputedStyle(root.appendChild(element.cloneNode())).scale;
  });
  expect(inShadowRoot).toBe('-1 1');
});
