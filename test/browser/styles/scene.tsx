import {
  Attachments,
  Bubble,
  Button,
  Composer,
  MessageActions,
  ThreadList,
  Chat,
  ChatProvider,
  ModelPicker,
  ChatWidget,
  ConnectionStatus,
  ConsentGate,
  Fab,
  IdentityForm,
  MessageList,
  MessageQueue,
  MessageQuote,
  MessageReadAloud,
  Plan,
  Steps,
  WithdrawConsent,
} from 'confab-ui';
import { McpAppFrame, McpAppHeader, McpAppPanel, McpAppRequest } from 'confab-ui/mcp-apps';
import { highlight } from 'confab-ui/plugins/highlight';
import { scripted } from 'confab-ui/testing';
import { expect, vi } from 'vitest';
import { defaultRowCode } from '../../../src/primitives/message-list/rows';
import { SampleCommandMenu, SampleMentionMenu } from '../../../src/storybook/gallery/stories/sample-menus';
import { inApp } from '../../support/parts/mcp-app';
import { freeze, show } from './stage';

const PROSE = `# Refunds
## When
### How long
Some **bold**, *italic*, ~~struck~~ and \`coded\` text with [a \`coded\` link](https://example.com) and a note.[^1] A citation [1].

> A quotation.

- One
  1. Nested
- [x] Done
- [ ] Open

---

| Plan | Price |
| :- | -: |
| Team<br>yearly | $40 |

\`\`\`ts
// A comment
const total: number = sum('a', 42);
\`\`\`

![Chart](https://example.com/chart.png) ![Logo](${location.origin}/__vitest__/favicon.svg)

[^1]: The note.`;

const tool = (state, more = {}) => ({
  type: 'tool',
  id: state,
  name: 'refund',
  state,
  input: { order: 7 },
  ...more,
});
const reply = (parts, more = {}) => ({ role: 'assistant', parts, createdAt: 0, ...more });

const FINISHED = [
  { role: 'system', content: 'The chat began.' },
  { role: 'user', content: 'How do refunds work?', createdAt: 0 },
  reply(
    [
      { type: 'reasoning', text: 'Check the policy.', duration: 2000 },
      tool('done', { output: { ok: true } }),
      tool('failed', { error: 'No such order.' }),
      { type: 'text', text: PROSE },
      { type: 'file', name: 'policy.pdf', url: 'https://example.com/policy.pdf' },
      { type: 'source', title: 'Policy', url: 'https://example.com/policy' },
    ],
    { choices: ['Start one', 'Thanks'] },
  ),
];

const UNFINISHED = [
  reply([{ type: 'text', text: 'Half' }], { status: 'error', error: { code: 'timeout' } }),
  reply([{ type: 'component', name: 'missing' }], { status: 'stopped' }),
  reply([tool('running'), tool('awaiting-approval', { approval: { id: 'a' } })], { status: 'paused' }),
  reply([], { status: 'streaming' }),
];

const noop = () => {};
const sendMessage = scripted(['Hello']);
const markdown = { plugins: [highlight()], allowedImageHosts: [location.hostname, location.host] };

/** Every kind of element that we draw: a conversation, replies in each unfinished state, and the widget. */
export async function showScene(stage = {}, props = {}) {
  // Or the first scene could be measured with the plain rows that stand in for it.
  await defaultRowCode.load();
  const shared = { sendMessage, markdown, title: 'Support', subtitle: 'Here to help', ...props };
  const shown = show(
    <>
      <Chat
        {...shared}
        // Tall enough not to scroll: where a list rests depends on when its lazy parts arrive.
        style={{ height: 1800 }}
        initialMessages={FINISHED}
        authors={{ assistant: { name: 'Help' } }}
      />
      <MessageList messages={UNFINISHED} style={{ height: 700 }} />
      <ChatWidget {...shared} defaultOpen suggestions={['Pricing']} />
      <ConsentGate privacyUrl="https://example.com/privacy" />
      <IdentityForm fields={['email', { name: 'topic', options: ['Billing'] }]} />
      <IdentityForm step="code" resendAfter={0} />
      <ThreadList
        threads={[{ id: '1', title: 'Refunds', updatedAt: 0 }]}
        currentId="1"
        deleted={{ id: '2', title: 'Old', updatedAt: 0 }}
        onNew={noop}
        onDelete={noop}
        onUndo={noop}
      />
      <SampleCommandMenu />
      <SampleMentionMenu />
      <ChatProvider sendMessage={scripted([])} models={[{ id: 'fast', label: 'Fast' }]}>
        <Composer start={<ModelPicker />} />
      </ChatProvider>
      <MessageQueue
        items={[
          { id: '1', role: 'user', content: 'And this?', parts: [{ type: 'file', name: 'policy.pdf' }] },
          { id: '2', role: 'user', content: 'By card', parts: [], editDraft: 'By cheque' },
        ]}
        hold="stopped"
        onEdit={noop}
        onRemove={noop}
        onResume={noop}
      />
      <Composer>
        <Attachments defaultFiles={[{ id: '1', name: 'policy.pdf', size: 1000 }]} />
        {/* Alone, it would rightly sit where the page's text alignment puts it. */}
        <Button variant="primary">Book</Button>
      </Composer>
      <Bubble
        message={{ id: 'b', role: 'assistant', content: 'Yes', feedback: 'up' }}
        actions={
          <>
            <MessageReadAloud />
            <MessageActions branches={['a', 'b']} onFeedback={noop} onRegenerate={noop} />
          </>
        }
        after={<MessageQuote onQuote={noop} hidden={false} />}
      />
      <Steps parts={[tool('done'), tool('failed')]} defaultOpen />
      <Plan tasks={[{ title: 'Find the order', state: 'done', detail: 'Order 7' }, { title: 'Refund it' }]} />
      {inApp(
        <McpAppPanel>
          <McpAppHeader />
          <McpAppFrame />
          <McpAppRequest />
        </McpAppPanel>,
      )}
      <WithdrawConsent />
      <ConnectionStatus connection={{ state: 'error', hint: 'Start it.' }} onReconnect={noop} />
      <Fab unread={3} position="top-end" />
    </>,
    stage,
  );
  const { frame } = shown;
  // expect.poll is refused in a hook.
  const appears = (selector) =>
    vi.waitFor(() => expect(frame.querySelector(selector), selector).not.toBeNull(), {
      timeout: 30_000,
      interval: 10,
    });
  await Promise.all(
    ['[data-syntax]', '[data-confab=panel] textarea', '[data-confab=typingIndicator]'].map(appears),
  );
  await frame.querySelector('img').decode();
  for (const toggle of frame.querySelectorAll(
    '[data-confab=reasoningToggle], button[data-confab=toolHeader]',
  )) {
    if (toggle.ariaExpanded === 'false') toggle.click();
  }
  await appears('[data-confab=toolValues]');
  frame.getRootNode().activeElement?.blur();
  await new Promise(requestAnimationFrame);
  freeze(frame);
  return { ...shown, elements: () => [...frame.querySelectorAll(':not(style)')] };
}
