import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { chatIn, chatTag, SCRIPT, shipped, visit } from './support';

const integrity = JSON.parse(readFileSync(join(shipped, 'integrity.json'), 'utf8'));
const TRUSTED_TYPES = "require-trusted-types-for 'script'; trusted-types 'none'";
const EVERYTHING = 'data-history data-storage-key="k" data-attachments data-message-actions data-consent="1"';

// A violation is also a console error, which fails any of these tests.
const init = () =>
  addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective));

test.each([
  ["default-src 'self'", SCRIPT, ''],
  [`default-src 'self'; ${TRUSTED_TYPES}`, SCRIPT, 'data-mode="sidebar"'],
  [`default-src 'self'; ${TRUSTED_TYPES}`, SCRIPT, 'data-frame-url="/confab/frame.html"'],
  [
    "default-src 'none'; connect-src 'self'; script-src 'nonce-abc'",
    SCRIPT.replace('defer', 'defer nonce="abc"'),
    '',
  ],
  [
    `default-src 'none'; connect-src 'self'; script-src '${integrity['embed.js']}' 'nonce-abc'`,
    SCRIPT.replace('defer', `defer integrity="${integrity['embed.js']}"`),
    'data-nonce="abc"',
  ],
])('a conversation breaks no rule of %s, with %s %s', async (policy, script, attributes) => {
  const { page } = await visit(script + chatTag(`${EVERYTHING} ${attributes}`), {
    headers: { 'content-security-policy': policy },
    init,
  });
  await page.locator('[data-confab=fab]').click();
  const scope = attributes.includes('frame') ? page.frameLocator('iframe') : page;
  const { slot, say } = chatIn(scope);
  await slot('consentCheckbox').check();
  await slot('submitButton').click();
  await say('rich');
  await scope.locator('[data-syntax=keyword]').waitFor();
  expect(await slot('assistantBubble').textContent()).toContain('Use this © &notit; link');
  await slot('editButton').waitFor({ state: 'attached' });
  await slot('attachButton').waitFor();
});

test('these policies would be noticed', async () => {
  const { page, logs } = await visit('', {
    headers: { 'content-security-policy': "default-src 'self'" },
    init,
  });
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('style'), { textContent: 'a{}' })),
  );
  await logs(/inline style/, /style-src/);
});

test('integrity.json has the hash of every script', () => {
  const files = readdirSync(join(shipped, 'files')).filter((name) => /-\w{8}\.js$/.test(name));
  const hashes = ['embed.js', 'frame.js', ...files.map((name) => `files/${name}`)].map((path) => [
    path,
    `sha256-${createHash('sha256')
      .update(readFileSync(join(shipped, path)))
      .digest('base64')}`,
  ]);
  expect(integrity).toEqual(Object.fromEntries(hashes));
});

const changeCode = (code) => `window.ran = true; ${code}`;

test('a chat whose code was changed never runs, and trying again works with nothing lost', async () => {
  const path = '/confab/files/app-';
  const { site, page, errors, slot, shows } = await visit(SCRIPT + chatTag('data-consent="1"'), {
    files: { [path]: changeCode },
  });
  await page.evaluate(() => void (Confab.open(), Confab.send('Kept')));
  const retry = page.getByRole('button', { name: /could not be loaded/ });
  await retry.waitFor();
  await expect.poll(() => errors.join()).toContain(`Could not load ${site.url}${path}`);

  delete site.files[path];
  await retry.click();
  await slot('consentCheckbox').check();
  await slot('submitButton').click();
  await shows('Kept', 'Re Kept');
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  errors.length = 0;
});

test('a late file that was changed never runs', async () => {
  const { page, logs, say, shows } = await visit(SCRIPT + chatTag('data-mode="inline"'), {
    files: { '/confab/files/de-': changeCode },
  });
  await say('Hi');
  await shows('Hi', 'Re Hi');
  await page.evaluate(() => Confab.setOptions({ locale: 'de' }));
  await logs(/integrity/, /Could not load .*\/files\/de-/);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});
