import 'confab-ui/styles.css';
import { Chat, ChatSidebar, ChatWidget, ChatWorkspace, Composer, PromptBar, useMessage } from 'confab-ui';
import { scripted } from 'confab-ui/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { ICON_NAMES } from '../../../src/react/styling/icon-names';

const sendMessage = scripted(['Hi there']);
const framed = (chat) => <div style={{ height: 600 }}>{chat}</div>;
const input = () => page.getByRole('textbox', { name: 'Message' });
const all = (selector) => [...document.querySelectorAll(selector)];

const OwnIcon = (props) => <svg {...props} data-own="" />;
const ICONS = Object.fromEntries(ICON_NAMES.map((name) => [name, OwnIcon]));

describe.each(Object.entries({ Chat, ChatSidebar, ChatWidget, ChatWorkspace, PromptBar }))(
  '%s',
  (name, Preset) => {
    const isInline = name === 'Chat' || name === 'ChatWorkspace';

    test('takes a header, a composer, a row and icons, all written inline, on a phone', async () => {
      await page.viewport(360, 740);
      onTestFinished(() => page.viewport(1024, 768));
      const draw = (word) =>
        framed(
          <Preset
            {...{ sendMessage, icons: ICONS }}
            title="Help"
            defaultOpen
            history
            attachments
            renderers={{
              header: ({ title, actions }) => (
                <div data-testid="header">
                  {word} {title} {actions}
                </div>
              ),
              composer: (props) => <Composer {...props} placeholder={word} />,
              row: function Row({ children }) {
                return <div data-row={useMessage().message.role}>{children}</div>;
              },
            }}
          />,
        );
      const view = await render(draw('One'));
      await input().fill('Hello');
      const field = input().element();
      await view.rerender(draw('Two'));
      expect([field.isConnected, field.placeholder, document.activeElement]).toEqual([true, 'Two', field]);

      await page.getByRole('button', { name: 'Send' }).click();
      await expect
        .poll(() => all('[data-row]').map(({ dataset }) => dataset.row))
        .toEqual(['user', 'assistant']);
      await expect.element(page.getByTestId('header')).toHaveTextContent('Two Help');
      expect(all('[data-confab=header]')).toEqual([]);
      const closeButtons = all('[data-confab=closeButton], [data-confab=collapseButton]').filter((button) =>
        button.checkVisibility(),
      );
      expect(closeButtons.length).toBe(isInline ? 0 : 1);
      expect([all('svg[data-own]').length > 2, all('svg:not([data-own])')]).toEqual([true, []]);
    });
  },
);

test('a centred composer goes to the foot at the first message with its focus, and returns on a clear', async () => {
  await render(framed(<Chat sendMessage={sendMessage} centered greeting="Welcome" />));
  const field = input().element();
  const top = () => field.getBoundingClientRect().top;
  expect(top()).toBeLessThan(400);
  expect(page.getByText('Welcome').element().getBoundingClientRect().top).toBeGreaterThan(200);

  await userEvent.type(field, 'Hello{Enter}');
  await expect.poll(top).toBeGreaterThan(500);
  expect(document.activeElement).toBe(field);
  await expect.element(page.getByText('Hello')).toBeInViewport();
  expect(page.getByText('Welcome').query()).toBeNull();

  await page.getByRole('button', { name: 'New conversation' }).click();
  await expect.poll(top).toBeLessThan(400);
});

test.each(['header', 'composer', 'row'])('a %s that throws is named, and the chat works', async (name) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const broken = () => {
    throw new Error('Oops');
  };
  await render(framed(<Chat sendMessage={sendMessage} renderers={{ [name]: broken }} />));
  await userEvent.type(input(), 'Hello{Enter}');
  await expect.poll(() => all('[data-confab=assistantBubble]')[0]?.textContent).toBe('Hi there');
  expect(logged.mock.calls.join('\n')).toContain(`renderers.${name} threw`);
});

test.each(Object.entries({ ChatWidget, ChatSidebar }))('the teaser of %s opens it', async (_, Preset) => {
  await render(framed(<Preset sendMessage={sendMessage} teaser="Need a hand?" />));
  await page.getByRole('button', { name: 'Need a hand?' }).click();
  await expect.element(input()).toHaveFocus();
  expect(all('[data-confab=fabTeaser]')).toEqual([]);
});

test('a privacy link that would run a script is not drawn', async () => {
  await render(framed(<Chat sendMessage={sendMessage} disclosure={{ privacyUrl: 'javascript:alert(1)' }} />));
  expect([all('[data-confab=disclosureNotice]').length, all('a')]).toEqual([1, []]);
});
