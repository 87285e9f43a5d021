import { Chat } from 'confab-ui';
import { manual } from 'confab-ui/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { expectPinned } from './scroll-support';
import { numbered, showChat, silenceErrors, slot } from './support';

function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return () => warn.mock.calls.join('\n');
}

test('a parent with no height still gets a chat that scrolls and follows', async () => {
  await showChat({ wrapper: ({ children }) => <div>{children}</div>, initialMessages: numbered(30) });
  expect(slot('composer').getBoundingClientRect().bottom).toBeLessThan(window.innerHeight);
  await expectPinned();
});

test.each([
  [{ suggestions: 'a' }, /array of strings/],
  [{ suggestions: [{ label: 'a' }] }, /\{ label, value \}/],
  [{ greeting: { text: 'a' } }, /`greeting` must be/],
  [{ locale: 'not a language' }, /is not a language/],
])('%j is refused by name', async (props, message) => {
  silenceErrors();
  await expect(render(<Chat sendMessage={manual()} {...props} />)).rejects.toThrow(message);
});

test.each([
  [{ theme: 'system' }, /`theme` is "light", "dark" or "auto"/],
  [{ tokens: { primary: 'red' } }, /--confab-primary, which does not exist/],
  [{ tokens: { color: { primary: '0f766e' } } }, /not a CSS colour/],
  [{ replyStyle: 'plain' }, /`replyStyle` is "bubble" or "document", not "plain"/],
  [{ showActions: true }, /`showActions` is "hover", "last" or "always", not "true"/],
  [{ icons: { submit: () => null } }, /`icons` has no "submit". Use "send", "stop"/],
  [{ renderers: { tool: {} } }, /`renderers` has no "tool". Use "tools", "parts"/],
  [{ renderers: { parts: { sources: () => null } } }, /`renderers.parts` has no "sources". Use .*"source"/],
])('%j gets advice in development', async (props, advice) => {
  const said = warnings();
  await showChat(props);
  await expect.poll(said).toMatch(advice);
});

test('a missing stylesheet gets advice, and only then', async () => {
  const said = warnings();
  const sheets = [...document.styleSheets];
  const { rerender } = await showChat({ density: 'roomy' });
  await expect.poll(said).toMatch(/^[^\n]*`density`[^\n]*$/);
  sheets.forEach((sheet) => (sheet.disabled = true));
  onTestFinished(() => sheets.forEach((sheet) => (sheet.disabled = false)));
  await rerender({ density: 'tight' });
  await expect.poll(said).toContain("import 'confab-ui/styles.css'");
});
