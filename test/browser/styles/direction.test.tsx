import { ChatWorkspace } from 'confab-ui';
import { scripted } from 'confab-ui/testing';
import { describe, expect, test } from 'vitest';
import { ourSheet, show } from './stage';

const SHEETS = {
  'as it is shipped': ourSheet,
  // Lightning CSS does this in an app's production build, for browsers without `:dir()`.
  'with :dir() rewritten as :lang()': ourSheet.replaceAll(':dir(rtl)', ':lang(ar)'),
};

describe.each(Object.entries(SHEETS))('the stylesheet %s', (_, sheet) => {
  test.each([
    { page: 'ltr', chat: undefined, scale: 'none' },
    { page: 'ltr', chat: 'rtl', scale: '-1 1' },
    { page: 'rtl', chat: undefined, scale: '-1 1' },
    { page: 'rtl', chat: 'ltr', scale: 'none' },
  ])('scales an icon by $scale in a page that is $page and a chat that is $chat', async (row) => {
    const { frame } = show(
      <div dir={row.page}>
        <ChatWorkspace sendMessage={scripted([])} dir={row.chat} />
      </div>,
      { sheets: [sheet] },
    );
    const icon = () => frame.querySelector('.lucide-panel-left');
    await expect.poll(icon).not.toBeNull();
    expect(getComputedStyle(icon()).scale).toBe(row.scale);
  });
});
