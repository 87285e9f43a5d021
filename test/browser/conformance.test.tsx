import 'confab-ui/styles.css';
import * as confab from 'confab-ui';
import { act, createRef } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { PARTS, PRIMITIVES } from '../support/primitives';

beforeEach(() => void ['error', 'warn'].forEach((level) => vi.spyOn(console, level)));
afterEach(() => {
  const complaints = [...console.error.mock.calls, ...console.warn.mock.calls];
  vi.restoreAllMocks();
  expect(complaints).toEqual([]);
});

describe.each(PRIMITIVES)('$name, with no provider,', ({ slot, draw }) => {
  async function element(props) {
    const ref = createRef();
    const view = await render(draw({ ...props, ref }));
    return { ...view, ref, outer: ref.current };
  }

  test('gives its ref the element of its slot, and takes it back', async () => {
    const { ref, outer, unmount } = await element();
    expect([outer.isConnected, outer.dataset.confab, outer.part.value]).toEqual([true, slot, slot]);
    await unmount();
    expect(ref.current).toBeNull();
  });

  test('passes native props and handlers on', async () => {
    const handlers = {
      onClick: vi.fn((event) => event.preventDefault()),
      onKeyDown: vi.fn(),
      onPointerDown: vi.fn(),
    };
    const { outer } = await element({
      id: 'own',
      lang: 'fi',
      'data-own': 'yes',
      'aria-describedby': 'hint',
      ...handlers,
    });
    expect(['id', 'lang', 'data-own', 'aria-describedby'].map((name) => outer.getAttribute(name))).toEqual([
      'own',
      'fi',
      'yes',
      'hint',
    ]);
    outer.click();
    outer.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', bubbles: true }));
    outer.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    expect(Object.values(handlers).map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  });

  test('adds className, classNames and style to its own', async () => {
    const plain = await element();
    const own = [...plain.outer.classList];
    await plain.unmount();
    const { outer } = await element({ className: 'one', classNames: { [slot]: 'two' }, style: { order: 7 } });
    expect([...outer.classList].sort()).toEqual([...own, 'one', ...(slot ? ['two'] : [])].sort());
    expect(getComputedStyle(outer).order).toBe('7');
  });

  test('hydrates what a server drew', async () => {
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(draw());
    const drawn = container.firstElementChild;
    const onRecoverableError = vi.fn();
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
    const root = await act(async () => hydrateRoot(container, draw(), { onRecoverableError }));
    vi.unstubAllGlobals();
    onTestFinished(() => (root.unmount(), container.remove()));
    expect([drawn.isConnected, onRecoverableError.mock.calls]).toEqual([true, []]);
  });
});

/** These lend their look to the child as well. */
const KEEP_LOOK = ['Fab', 'Button', 'IconButton', 'ChatRoot', 'ChatFooter'];

test.each(PARTS)('$name lends itself to a child with asChild', async ({ name, slot, draw }) => {
  const [ref, childRef, onClick] = [createRef(), createRef(), vi.fn((event) => event.preventDefault())];
  const plain = await render(draw({ ref }));
  const Tag =
    { input: 'input', textarea: 'textarea', button: 'button', select: 'select' }[ref.current.localName] ??
    'section';
  await plain.unmount();

  const children = <Tag ref={childRef} className="two" onClick={onClick} />;
  await render(draw({ ref, asChild: true, className: 'one', children }));
  expect(ref.current).toBe(childRef.current);
  expect(ref.current.matches(`${Tag}.one.two[data-confab="${slot}"]`)).toBe(true);
  expect(ref.current.hasAttribute('data-confab-own')).toBe(!KEEP_LOOK.includes(name));
  ref.current.click();
  expect(onClick).toHaveBeenCalledOnce();
});

test('a part that is an icon button keeps a name when its child is only an icon', async () => {
  const names = {};
  for (const { name, draw } of PARTS.filter(({ name }) => !KEEP_LOOK.includes(name))) {
    const ref = createRef();
    const view = await render(draw({ ref }));
    if (ref.current.matches('button') && !ref.current.textContent) {
      await view.rerender(
        draw({
          ref,
          asChild: true,
          children: (
            <button>
              <svg />
            </button>
          ),
        }),
      );
      names[name] = ref.current.ariaLabel || ref.current.title;
    }
    await view.unmount();
  }
  expect(Object.keys(names)).toContain('ComposerSend');
  expect(Object.keys(names).filter((name) => !names[name])).toEqual([]);
});

test('a child given with asChild keeps the styles that the page gives it', async () => {
  const view = await render(
    <>
      <style>
        {
          '@layer base { button.own { padding: 7px; background: rgb(1, 2, 3) } } button { border-radius: 3px }'
        }
      </style>
      <confab.ComposerRoot>
        <confab.ComposerSend asChild>
          <button className="own">Ask</button>
        </confab.ComposerSend>
      </confab.ComposerRoot>
    </>,
  );
  const { padding, backgroundColor, borderRadius } = getComputedStyle(
    view.getByRole('button', { name: 'Ask' }).element(),
  );
  expect([padding, backgroundColor, borderRadius]).toEqual(['7px', 'rgb(1, 2, 3)', '3px']);
});

test('ChatMessage shows its content beside hand-written parts, and hands an approval to its props', async () => {
  const onApprove = vi.fn();
  const parts = [{ type: 'tool', id: 'c1', name: 'book', input: {}, state: 'awaiting-approval' }];
  const tools = [confab.defineTool({ name: 'book', title: 'Book a table', description: '', run() {} })];
  const message = { role: 'assistant', content: 'One moment.', status: 'paused', parts };
  const view = await render(<confab.ChatMessage {...{ message, tools, onApprove }} />);
  await view.getByRole('button', { name: 'Confirm' }).click();
  expect([view.container.textContent, onApprove.mock.calls]).toEqual([
    expect.stringMatching(/One moment.*Book a table/),
    [['c1']],
  ]);
});

test('a failure is announced even if the host’s row does not show it', async () => {
  const list = (status) => (
    <confab.MessageList
      messages={[{ id: 'a', role: 'assistant', content: '', status, error: { publicMessage: 'No luck.' } }]}
    >
      {() => <p>Desk</p>}
    </confab.MessageList>
  );
  const view = await render(list('streaming'));
  await view.rerender(list('error'));
  await expect.poll(() => view.container.querySelector('[aria-live=polite]').textContent).toBe('No luck.');
});
