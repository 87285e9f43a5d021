import { Slottable } from '@radix-ui/react-slot';
import { Button, Chat, ComposerRoot, ComposerSend, Fab } from 'confab-ui';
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
  [{ icons: { send: <svg /> } }, /`icons.send` takes a component/],
])('%j is refused by name', async (props, message) => {
  silenceErrors();
  await expect(render(<Chat sendMessage={manual()} {...props} />)).rejects.toThrow(message);
});

test.each([
  [{ theme: 'system' }, /`theme` is "light", "dark" or "auto"/],
  [{ tokens: { primary: 'red' } }, /--confab-primary, which does not exist/],
  [{ tokens: { color: { primary: '0f766e' } } }, /not a CSS colour/],
  [{ labels: { sned: 'Go' } }, /`labels` has no "sned"/],
  [{ composerLayout: 'rows' }, /"inline" or "stacked", not "rows"/],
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

test.each([
  [ComposerSend, 'Send', /slot "sendButton" needs one element as its child, and got text/],
  [Button, [<b key="a" />, <b key="b" />], /slot "button" needs one element .* got several children/],
  [Fab, 'Chat', /slot "fab" needs one element/],
])('`asChild` with no one element is refused by name: %#', async (Part, children, message) => {
  silenceErrors();
  const composer = (
    <ComposerRoot>
      <Part asChild>{children}</Part>
    </ComposerRoot>
  );
  await expect(render(composer)).rejects.toThrow(message);
});

test('a child that drops its props gets advice, and only that one', async () => {
  const said = warnings();
  const Deaf = () => <button>Go</button>;
  await render(
    <ComposerRoot>
      <Button asChild>
        <a href="#help">Help</a>
      </Button>
      <ComposerSend asChild>
        <Deaf />
      </ComposerSend>
    </ComposerRoot>,
  );
  await expect.poll(said).toContain('slot "sendButton" found no element');
  expect(said()).not.toContain('slot "button"');
});

test('several children are no mistake when a Slottable marks one', async () => {
  await render(
    <Button asChild>
      <b>?</b>
      <Slottable>
        <a href="#help">Help</a>
      </Slottable>
    </Button>,
  );
  expect([slot('button').tagName, slot('button').textContent]).toEqual(['A', '?Help']);
});
