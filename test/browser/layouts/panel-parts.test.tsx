import {
  BottomBar,
  ChatHeader,
  ChatProvider,
  Dock,
  Fab,
  FabTeaser,
  Panel,
  PanelClose,
  PanelMaximize,
  PanelRoot,
  PanelTitle,
  usePanel,
} from 'confab-ui';
import { manual } from 'confab-ui/testing';
import { describe, expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { resizeWindow } from '../../support/input';
import { button, silenceErrors, slot } from '../chat/support';
import { box, settle } from './support';

const buttons = () =>
  page
    .getByRole('button')
    .elements()
    .map((element) => element.ariaLabel ?? element.textContent);

const Header = () => (
  <div data-modal={usePanel({ optional: true })?.modal} id="header">
    <PanelTitle optional asChild>
      <h3 id="own">Acme</h3>
    </PanelTitle>
    <PanelMaximize optional />
    <PanelClose optional>Done</PanelClose>
  </div>
);

describe('a header of the host’s', () => {
  test.each([
    ['Panel', Panel, 'Close chat'],
    ['Dock', Dock, 'Close chat'],
    ['BottomBar', BottomBar, 'Hide the conversation'],
  ])('names and closes a %s on a phone, which otherwise does both itself', async (_name, Frame, fallback) => {
    await resizeWindow(360, 700);
    const onOpenChange = vi.fn();
    const draw = (children) => (
      <Frame open header={false} title={<b>Help</b>} {...{ onOpenChange, children }} />
    );
    const { rerender } = await render(draw(<Header />));
    await expect.element(page.getByRole('dialog')).toHaveAccessibleName('Acme');
    expect([buttons(), document.getElementById('header').dataset.modal]).toEqual([['Done'], 'true']);
    page.getByRole('button').element().click();
    expect(onOpenChange.mock.calls).toEqual([[false]]);

    await rerender(draw(<ChatHeader onClose={() => {}} />));
    expect(buttons()).toEqual(['Close chat']);
    await rerender(draw());
    await expect.element(page.getByRole('dialog')).toHaveAccessibleName('Help');
    expect(buttons()).toEqual([fallback]);
  });

  test('has only the buttons that can act, and a ChatHeader names a PanelRoot', async () => {
    const { rerender } = await render(<Header />);
    expect([buttons(), page.getByRole('heading').element().textContent]).toEqual([[], 'Acme']);
    await rerender(
      <Dock alwaysOpen header={false}>
        <Header />
      </Dock>,
    );
    expect(buttons()).toEqual(['Maximise']);
    await rerender(
      <PanelRoot open>
        <ChatHeader title="Orders" />
      </PanelRoot>,
    );
    await expect.element(page.getByRole('dialog')).toHaveAccessibleName('Orders');
    silenceErrors();
    await expect(rerender(<PanelClose />)).rejects.toThrow(/<PanelClose>.*<PanelRoot>.*`optional`/);
  });
});

describe('the teaser', () => {
  const backend = manual();
  const draw = (teaser, dir) => (
    <ChatProvider sendMessage={backend} dir={dir}>
      <input aria-label="Search" />
      <Fab />
      {teaser}
      <Panel />
    </ChatProvider>
  );

  test('opens the chat, and does not come back even if it is mounted anew', async () => {
    const { rerender } = await render(draw(<FabTeaser>Need a hand?</FabTeaser>));
    expect(document.activeElement).toBe(document.body);
    await button('Need a hand?').click();
    await expect.element(page.getByRole('dialog')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    await expect.element(button('Open chat')).toHaveFocus();
    await rerender(draw(<FabTeaser key="later">Still there?</FabTeaser>));
    expect(slot('fabTeaser')).toBeNull();
  });

  test('fits a phone from right to left, leaves Esc in a field alone, and hands the focus to the Fab', async () => {
    await resizeWindow(360, 700);
    const onDismiss = vi.fn();
    await render(
      draw(
        <FabTeaser onDismiss={onDismiss} offset={{ x: 90 }}>
          {'x'.repeat(99)}
        </FabTeaser>,
        'rtl',
      ),
    );
    await settle();
    const { left, right, bottom } = box('fabTeaser');
    expect([left, right, box('fab').top - bottom]).toEqual([90, 344, 12]);
    page.getByRole('textbox').element().focus();
    await userEvent.keyboard('{Escape}');
    expect(onDismiss).not.toHaveBeenCalled();
    button('Dismiss').element().focus();
    await userEvent.keyboard('{Enter}');
    expect([slot('fabTeaser'), document.activeElement, onDismiss.mock.calls]).toEqual([
      null,
      slot('fab'),
      [[]],
    ]);
  });
});

test.each(['end', 'start'])(
  'clicks alone resize a dock at the %s, and a double click still resets it',
  async (side) => {
    await render(<Dock defaultOpen side={side} maxWidth={700} />);
    await settle();
    const [handle, slider] = [
      page.getByRole('separator'),
      page.getByRole('slider', { name: 'Resize the chat' }),
    ];
    await handle.click();
    expect(box('dock').width).toBe(420);
    await slider.click({ position: { x: side === 'end' ? 2 : 190, y: 12 } });
    expect(box('dock').width).toBe(700);
    await slider.click();
    expect(Math.abs(box('dock').width - 510)).toBeLessThan(4);
    await userEvent.keyboard('{Escape}');
    expect([slider.query(), slot('dock').dataset.state]).toEqual([null, 'open']);
    await handle.dblClick();
    expect([slider.query(), box('dock').width]).toEqual([null, 420]);
    await userEvent.dragAndDrop(handle, page.getByRole('heading'));
    expect([slider.query(), box('dock').width]).toEqual([null, 320]);
  },
);
