import {
  Attachments,
  ChatProvider,
  Composer,
  ComposerInput,
  ComposerRoot,
  ComposerSend,
  ComposerStop,
  ComposerTray,
  useComposer,
  useComposerFiles,
} from 'confab-ui';
import { manual } from 'confab-ui/testing';
import { forwardRef, StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { commitComposition, compose } from '../../support/input';
import { button, input, silenceErrors, slot, slots } from './support';

const OwnField = forwardRef((props, ref) => <textarea ref={ref} {...props} />);
const OwnButton = forwardRef((props, ref) => <button ref={ref} {...props} />);
const box = (name) => slot(name).getBoundingClientRect();

function drop(...names) {
  const dataTransfer = new DataTransfer();
  for (const name of names) dataTransfer.items.add(new File(['abc'], name));
  slot('composer').dispatchEvent(new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer }));
}

test('elements of the host’s keep the IME, the focus and the limit, with no counter in the design', async () => {
  const onSend = vi.fn();
  await render(
    <ComposerRoot asChild onSend={onSend} maxLength={5}>
      <section>
        <ComposerInput asChild>
          <OwnField />
        </ComposerInput>
        <ComposerSend asChild>
          <OwnButton>Ask</OwnButton>
        </ComposerSend>
      </section>
    </ComposerRoot>,
  );
  await input().fill('Hello');
  expect(slot('input').hasAttribute('aria-describedby')).toBe(false);
  await userEvent.keyboard('!{Enter}');
  await expect.element(input()).toHaveAccessibleDescription(/Too long by 1 character/);

  await input().fill('');
  await compose('にほ');
  slot('input').dispatchEvent(
    new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }),
  );
  expect(onSend).not.toHaveBeenCalled();
  await commitComposition('日本');
  await compose('ご');
  await button('Ask').click();
  expect([onSend.mock.calls, slot('input').value]).toEqual([[['日本ご', []]], '']);
  await expect.element(input()).toHaveFocus();
});

test('a button is named by its words, or by our label if it has none; with a Stop beside it, Send stays Send', async () => {
  const draw = (busy) => (
    <ComposerRoot busy={busy}>
      <ComposerInput />
      <Attachments asChild>
        <OwnButton>Upload</OwnButton>
      </Attachments>
      <ComposerStop />
      <ComposerSend asChild>
        <OwnButton>
          <i aria-hidden>arrow</i>
        </OwnButton>
      </ComposerSend>
    </ComposerRoot>
  );
  const { rerender } = await render(draw(true));
  expect(['Upload', 'Stop', 'Send'].map((name) => button(name).elements().length)).toEqual([1, 1, 1]);
  slot('stopButton').focus();
  await rerender(draw(false));
  await expect.element(input()).toHaveFocus();
  await rerender(
    <ComposerRoot busy>
      <ComposerSend sendOnly />
    </ComposerRoot>,
  );
  await expect.element(button('Send')).toHaveAttribute('aria-disabled', 'true');
});

test('add-ons attach side by side, any one holds the message, and `send` follows `setText` at once', async () => {
  const [onSend, onSent] = [vi.fn(), vi.fn()];
  function AddOn({ id, pending }) {
    const { setText, send } = useComposer();
    useComposerFiles({ files: [{ id }], pending, onSent: () => onSent(id) });
    return <button onClick={() => (setText(`From ${id}`), send())}>{id}</button>;
  }
  const draw = (pending) => (
    <Composer onSend={onSend} start={<AddOn id="a" pending={pending} />}>
      <AddOn id="b" />
    </Composer>
  );
  const { rerender } = await render(draw(true), { wrapper: StrictMode });
  await button('a').click();
  expect([onSend.mock.calls, slot('input').value]).toEqual([[], 'From a']);
  await rerender(draw(false));
  await button('b').click();
  expect(onSend.mock.calls).toEqual([['From b', ['a', 'b'].map((id) => ({ type: 'file', id }))]]);
  expect(onSent.mock.calls).toEqual([['a'], ['b']]);
});

test('two Attachments take, show and send each file once, wherever the tray is and after a remount', async () => {
  const backend = manual();
  const draw = (tray, key) => (
    <ChatProvider sendMessage={backend}>
      <ComposerRoot key={key}>
        <Attachments accept="image/*" upload={async () => ({ id: 'photo' })} />
        <Attachments accept=".pdf" upload={async () => ({ id: 'paper' })} />
        <ComposerInput />
        <ComposerSend />
        {tray}
      </ComposerRoot>
    </ChatProvider>
  );
  const { rerender } = await render(draw());
  drop('a.png', 'b.pdf', 'c.exe');
  await expect.element(page.getByRole('alert')).toHaveTextContent('c.exe');
  await expect.element(page.getByText('b.pdf', { exact: true })).toBeVisible();
  expect(box('composerTray').bottom).toBeLessThanOrEqual(box('input').top);

  await rerender(draw(<ComposerTray />, 'again'));
  await expect
    .poll(() => slots('attachment').map(({ dataset }) => dataset.state))
    .toEqual(['ready', 'ready']);
  expect([slots('composerTray').length, box('attachment').top > box('input').bottom]).toEqual([1, true]);
  await button('Send').click();
  expect((await backend.nextCall()).messages[0].parts.map(({ id }) => id)).toEqual(['photo', 'paper']);
  expect(slots('attachment')).toEqual([]);
});

test('a change of layout moves the controls, and keeps the field and its focus', async () => {
  const draw = (layout) => (
    <Composer layout={layout} start={<Attachments />} defaultValue={'word '.repeat(99)} />
  );
  const { rerender } = await render(draw('inline'));
  const field = slot('input');
  field.focus();
  expect([box('attachButton').right, box('input').right]).toEqual([
    box('input').left,
    box('sendButton').left,
  ]);
  await rerender(draw('stacked'));
  const { left, right, bottom } = box('input');
  expect([box('attachButton').left, box('sendButton').right, box('sendButton').top]).toEqual([
    left,
    right,
    bottom,
  ]);
  expect(document.activeElement).toBe(field);
});

test('an add-on outside a composer says where it belongs', async () => {
  silenceErrors();
  await expect(render(<Attachments />)).rejects.toThrow(/<Attachments>.*inside <ComposerRoot> or <Composer>/);
});
