import 'confab-ui/styles.css';
import * as ui from 'confab-ui';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';

const button = (name) => page.getByRole('button', { name, exact: true });

/** The ids that ARIA or a label points at, and that no element has. */
const danglingIds = () =>
  ['aria-controls', 'aria-labelledby', 'aria-describedby', 'for'].flatMap((name) =>
    [...document.querySelectorAll(`[${name}]`)]
      .map((element) => element.getAttribute(name))
      .filter((id) => !document.getElementById(id)),
  );

describe('a tool card of one’s own', () => {
  test('is drawn for a server’s tool, approves it, and then shows its answer', async () => {
    async function* sendMessage(messages) {
      if (messages.at(-1).role !== 'user') return yield { type: 'tool-result', id: 'c1', output: 'Sunny' };
      yield { type: 'tool-call', id: 'c1', name: 'weather', input: {}, remote: true };
      yield { type: 'tool-approval', id: 'c1' };
    }
    const weather = ({ call }) => (
      <ui.ToolCardRoot call={call}>
        <ui.ToolCardApprove asChild>
          <button className="mine" />
        </ui.ToolCardApprove>
        {call.output}
      </ui.ToolCardRoot>
    );
    await render(<ui.Chat sendMessage={sendMessage} renderers={{ tools: { weather } }} />);
    await page.getByRole('textbox').fill('Weather?');
    await userEvent.keyboard('{Enter}');
    await expect.element(button('Confirm')).toHaveClass('mine', { exact: true });
    await button('Confirm').click();
    await expect.element(page.getByRole('group', { name: 'Weather' })).toHaveTextContent('Sunny');
    await expect.element(page.getByRole('textbox')).toHaveFocus();
  });

  test('hands the focus on when it gives way to the default card', async () => {
    function Card() {
      const [state, setState] = useState('awaiting-approval');
      const call = { id: 'c1', name: 'refund', input: {}, state };
      if (state === 'done') return <ui.ToolCard call={call} />;
      return (
        <ui.ToolCardRoot call={call} onApprove={() => setState('done')}>
          <ui.ToolCardApprove asChild>
            <button>Pay</button>
          </ui.ToolCardApprove>
        </ui.ToolCardRoot>
      );
    }
    await render(
      <ui.ChatRoot>
        <Card />
        <ui.Composer />
      </ui.ChatRoot>,
    );
    await button('Pay').click();
    await expect.element(page.getByRole('textbox')).toHaveFocus();
  });

  test('points its header at the details only if it has them, by their own id', async () => {
    const card = (details) => (
      <ui.ToolCardRoot call={{ id: 'c1', name: 'find', state: 'done' }} defaultOpen>
        <ui.ToolCardHeader />
        {details}
      </ui.ToolCardRoot>
    );
    const view = await render(card(<ui.ToolCardDetails id="mine" />));
    await expect.element(page.getByRole('button')).toHaveAttribute('aria-controls', 'mine');
    await view.rerender(card());
    await expect.element(page.getByRole('button')).not.toHaveAttribute('aria-controls');
  });
});

describe('a thread list of one’s own', () => {
  function List({ children }) {
    const [deleted, setDeleted] = useState([]);
    const all = ['One', 'Two', 'Three'].map((title) => ({ id: title, title, updatedAt: 0 }));
    return (
      <ui.ThreadListRoot
        threads={all.filter(({ id }) => !deleted.includes(id))}
        deleted={all.find(({ id }) => id === deleted.at(-1))}
        onDelete={(id) => setDeleted([...deleted, id])}
        onUndo={() => setDeleted(deleted.slice(0, -1))}
      >
        <ui.ThreadListItems>
          <Row />
        </ui.ThreadListItems>
        {children}
      </ui.ThreadListRoot>
    );
  }
  const Row = () => (
    <ui.ThreadListItem>
      <ui.ThreadListItemDelete>Drop {ui.useThreadListItem().title}</ui.ThreadListItemDelete>
    </ui.ThreadListItem>
  );

  test.each([
    ['no notice', null, 'Undo'],
    [
      'a notice of its own',
      <ui.ThreadListUndo key="" button={<button>Restore</button>}>
        Gone
      </ui.ThreadListUndo>,
      'Restore',
    ],
  ])('with %s deletes one thread on a double click, and offers one Undo', async (_, notice, name) => {
    await render(<List>{notice}</List>);
    await button('Drop One').dblClick();
    await expect.element(button('Drop Two')).toBeVisible();
    expect(page.getByRole('status').getByRole('button').elements()).toEqual([button(name).element()]);
    await button(name).click();
    await button('Drop One').click();
    await expect.element(button(name)).toHaveFocus();
  });
});

describe('a consent gate of one’s own', () => {
  const gate = (parts, onConsent) => (
    <ui.ChatProvider
      sendMessage={async function* () {}}
      consent={{ version: '1', storageKey: crypto.randomUUID() }}
      onConsent={onConsent}
    >
      <ui.ConsentGateRoot whenGranted={<p>Guarded</p>}>
        {parts}
        <ui.ConsentGateAccept />
        <ui.ConsentGateDecline />
      </ui.ConsentGateRoot>
    </ui.ChatProvider>
  );
  const guarded = page.getByText('Guarded');

  test('with no title, label or error still names all and says what is wrong', async () => {
    const onConsent = vi.fn();
    await render(gate(<ui.ConsentGateCheckbox />, onConsent));
    await button('Start chat').click();
    const box = page
      .getByRole('group', { name: 'Before we start' })
      .getByRole('checkbox', { name: /I agree/ });
    await expect.element(box).toHaveAccessibleDescription('Tick the box to start.');
    expect([danglingIds(), guarded.query(), onConsent.mock.calls]).toEqual([[], null, []]);
    await box.click();
    await button('Start chat').click();
    await expect.element(guarded).toBeVisible();
  });

  test('with no box stays shut after a no, and opens on a yes', async () => {
    const onConsent = vi.fn();
    await render(gate(null, onConsent));
    await button('No, thanks').click();
    expect([guarded.query(), onConsent.mock.calls]).toEqual([null, [[null]]]);
    await button('Start chat').click();
    await expect.element(guarded).toBeVisible();
  });
});

describe('an identity form of one’s own', () => {
  const form = (names, props) => (
    <ui.ChatProvider sendMessage={async function* () {}} {...props}>
      <ui.IdentityFormRoot whenDone={<p>Guarded</p>}>
        {names.map((name) => (
          <ui.IdentityFormField key={name} name={name}>
            {name === 'email' && <ui.IdentityFormLabel />}
            <ui.IdentityFormInput asChild>
              <input id={`my-${name}`} />
            </ui.IdentityFormInput>
          </ui.IdentityFormField>
        ))}
        <ui.IdentityFormCode />
        <ui.IdentityFormSubmit />
      </ui.IdentityFormRoot>
    </ui.ChatProvider>
  );
  const field = (name) => page.getByRole('textbox', { name });

  test('goes through both steps, in its own order, with no part for errors', async () => {
    const verify = { sendCode() {}, verifyCode: (_, code) => code === '123456' };
    await render(form(['email', 'name'], { identity: { verify } }));
    await button('Continue').click();
    await expect.element(field('Email')).toHaveFocus();
    expect(danglingIds()).toEqual([]);
    await field('Email').fill('sam@example.com');
    await field('Name').fill('Sam');
    await userEvent.keyboard('{Enter}');
    await expect.element(field(/code/i)).toHaveFocus();
    await field(/code/i).fill('000000');
    await expect.element(page.getByRole('alert')).toBeVisible();
    expect([danglingIds(), page.getByText('Guarded').query()]).toEqual([[], null]);
    await field(/code/i).fill('123456');
    await expect.element(page.getByText('Guarded')).toBeVisible();
  });

  test('reports a required field that it left out', async () => {
    const onError = vi.fn();
    await render(form(['email'], { identity: true, onError }));
    await field('Email').fill('sam@example.com');
    await button('Continue').click();
    await expect.element(page.getByRole('alert')).toBeVisible();
    expect(onError.mock.calls[0][0].message).toContain('Add <IdentityFormField name="name" />');
  });
});

test('an element of the host’s that is handed the focus is left as it was', async () => {
  const draw = (hasButton) => (
    <>
      <section id="host">{hasButton && <ui.Button>Go</ui.Button>}</section>
      <input aria-label="Elsewhere" />
    </>
  );
  const screen = await render(draw(true));
  await page.getByRole('button', { name: 'Go' }).click();
  await screen.rerender(draw(false));
  await expect.poll(() => document.activeElement.id).toBe('host');
  await page.getByLabelText('Elsewhere').click();
  expect(document.getElementById('host')).not.toHaveAttribute('tabindex');
});

test('so is one that is hidden, and cannot take the focus', async () => {
  const draw = (isOpen) => (
    <section id="host" hidden={!isOpen}>
      {isOpen && <ui.Button>Go</ui.Button>}
    </section>
  );
  const screen = await render(draw(true));
  await button('Go').click();
  await screen.rerender(draw(false));
  expect(document.getElementById('host')).not.toHaveAttribute('tabindex');
});
