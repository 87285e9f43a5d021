import {
  Attachments,
  BottomBar,
  Chat,
  ChatFooter,
  ChatHeader,
  ChatMessage,
  Citation,
  ChatRoot,
  ChatWidget,
  Composer,
  ConnectionStatus,
  ConsentGate,
  Dock,
  DayDivider,
  Fab,
  FabTeaser,
  IdentityForm,
  InlineComponent,
  LoadNotice,
  Markdown,
  MessageActions,
  MessageList,
  MessageQueue,
  MessageQuote,
  MessageReadAloud,
  SplitView,
  SplitViewToggle,
  ThreadList,
  Plan,
  Steps,
  ToolCard,
  WithdrawConsent,
  type MessageInput,
} from 'confab-ui';
import { highlight } from 'confab-ui/plugins/highlight';
import { math } from 'confab-ui/plugins/math';
import { mermaid } from 'confab-ui/plugins/mermaid';
import type { ReactNode } from 'react';
import { SampleCommandMenu, SampleMentionMenu } from '../../../src/storybook/gallery/stories/sample-menus';
import { CONVERSATION, echo, NOON, numbered } from '../../support/content';
import { MODELS } from '../../support/menus';
import { queued } from '../../support/queued';
import { chartApp, JustFinished, storyApps } from '../../support/mcp-apps';
import { bookFitting, productCard } from '../../support/shop';
import type { SceneName } from './slots';

const noop = () => {};

/** Keeps to the stage what would be fixed to the window. */
const ON_STAGE = { position: 'absolute' } as const;

const Card = ({ children, height }: { children: ReactNode; height?: number }) => (
  <div className="anatomy-card" style={{ height }}>
    <ChatRoot>{children}</ChatRoot>
  </div>
);

const Stack = ({ children }: { children: ReactNode }) => (
  <Card>
    <div className="anatomy-stack">{children}</div>
  </Card>
);

const GREETING: MessageInput[] = [
  { role: 'system', content: 'Today' },
  { role: 'user', content: 'Can I change my plan later?', createdAt: NOON },
  CONVERSATION[3],
];

const Widget = () => (
  <div className="anatomy-window">
    <ChatWidget
      sendMessage={echo}
      initialMessages={GREETING}
      title="Support"
      subtitle="Replies in a moment"
      avatar={<span>S</span>}
      authors={{ assistant: { name: 'Sam' } }}
      classNames={{ fab: 'anatomy-pinned', panel: 'anatomy-pinned' }}
      hotkey={false}
      defaultOpen
      history
      attachments
      dictation
    />
  </div>
);

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="120" height="72"><path fill="#c7d2fe" d="M0 0h120v72H0z"/><path fill="#6366f1" d="M0 72l40-40 24 24 16-14 40 30z"/></svg>')}`;

const reply = (more: Partial<MessageInput>): MessageInput => ({ role: 'assistant', parts: [], ...more });

const Messages = () => (
  <>
    <Stack>
      <ChatMessage
        message={{
          role: 'user',
          parts: [
            { type: 'file', name: 'Sketch', url: PICTURE },
            { type: 'file', name: 'Receipt.pdf', size: 48_000 },
            { type: 'text', text: 'Can I return these?' },
          ],
        }}
        actions={<MessageActions onEdit={noop} />}
      />
      <ChatMessage
        reasoning="open"
        message={reply({
          id: 'second',
          parts: [
            { type: 'reasoning', text: 'The receipt is twelve days old.', duration: 2000 },
            { type: 'text', text: 'Yes, within 30 days.' },
            { type: 'source', title: 'Returns policy', url: 'https://example.com/returns' },
          ],
          metadata: { intent: 'returns' },
          feedback: 'up',
        })}
        actions={
          <>
            <MessageReadAloud />
            <MessageActions branches={['first', 'second']} onRegenerate={noop} onFeedback={noop} />
          </>
        }
      />
    </Stack>
    <Stack>
      <ChatMessage
        message={{ role: 'user', content: 'And the postage?' }}
        actions={<MessageActions onEdit={noop} />}
      />
      <ChatMessage
        message={{ role: 'assistant', content: 'Postage is free when', status: 'stopped' }}
        onRetry={noop}
        after={<MessageQuote onQuote={noop} hidden={false} style={{ insetInlineEnd: 0, top: 0 }} />}
      />
      <ChatMessage message={reply({ status: 'error', error: { code: 'timeout' } })} onRetry={noop} />
      <ChatMessage message={reply({ status: 'streaming' })} />
    </Stack>
  </>
);

const PLUGINS = [highlight(), math(), mermaid()];

const Text = () => (
  <>
    <Stack>
      <Markdown plugins={PLUGINS}>
        {
          '## Prices\nSeats are billed **monthly**.\n\n```ts\nconst total = seats * 40; // in dollars\n```\n\n| Plan | Seats |\n| --- | --: |\n| Starter | 3 |\n| Team | 20 |'
        }
      </Markdown>
      <div style={{ height: 120 }}>
        <Citation
          number={1}
          source={{ title: 'Pricing', url: 'https://example.com/pricing', excerpt: 'A seat is $40 a month.' }}
          defaultOpen
        />
      </div>
    </Stack>
    <Stack>
      <Markdown plugins={PLUGINS}>
        {
          '$$\n3 \\times 40 = 120\n$$\n\n```mermaid\nflowchart LR\n  accTitle: From order to invoice\n  Order --> Invoice\n```\n\n![Usage chart](https://example.com/chart.png)'
        }
      </Markdown>
    </Stack>
  </>
);

const call = { id: '1', name: 'add_to_cart', input: { product: 'Trail shoe', size: 42 } };

const Tools = () => (
  <>
    <Stack>
      <ToolCard call={{ ...call, name: 'check_stock', state: 'done', output: { left: 3 } }} defaultOpen />
      <ToolCard call={{ ...call, state: 'awaiting-approval' }} />
      <Steps
        parts={[{ type: 'tool', ...call, state: 'done', timing: { start: 0, end: 12_000 } }]}
        defaultOpen
      />
    </Stack>
    <Stack>
      <ToolCard
        tool={bookFitting}
        call={{ id: '2', name: 'book_fitting', state: 'awaiting-input', input: { day: 'Friday' } }}
      />
      <InlineComponent name="product_card" props={{ id: 'trail-shoe' }} components={[productCard]} />
      <InlineComponent name="weather" />
      <Plan tasks={[{ title: 'Check the stock', state: 'done' }, { title: 'Book a fitting' }]} />
    </Stack>
  </>
);

const app = chartApp({
  heading: 'Third quarter',
  series: [
    {
      name: 'Orders',
      rows: [
        ['Trail shoes', 3430],
        ['Jackets', 990],
      ],
    },
  ],
  request: { method: 'ui/open-link', params: { url: 'https://example.com/sales' } },
});

const Apps = () => (
  <Stack>
    <JustFinished {...storyApps} call={{ id: '1', name: 'sales_by_product', state: 'done', app }} />
  </Stack>
);

const Gates = () => (
  <>
    <Card>
      <ConsentGate privacyUrl="https://example.com/privacy" granted={false} />
    </Card>
    <Card>
      <IdentityForm fields={['email']} />
      <div className="anatomy-stack">
        <WithdrawConsent />
      </div>
    </Card>
    <Card>
      <IdentityForm step="code" resendAfter={0} defaultValues={{ email: 'sam@example.com' }} />
    </Card>
  </>
);

const States = () => (
  <>
    <Card height={560}>
      <ChatHeader
        actions={
          <ConnectionStatus connection={{ state: 'error', hint: 'Start the server.' }} onReconnect={noop} />
        }
      />
      <MessageList messages={[]} />
      <ChatFooter>
        <MessageQueue
          items={[queued('Who signs next?'), queued('Send a copy', { editDraft: 'Send me a copy' })]}
          hold="stopped"
          onEdit={noop}
          onRemove={noop}
          onResume={noop}
        />
        <Composer busy maxLength={24} defaultValue="Here is the signed copy">
          <Attachments accept=".pdf" defaultFiles={[{ id: '1', name: 'Contract.pdf', size: 48_000 }]} />
        </Composer>
      </ChatFooter>
    </Card>
    <Card height={560}>
      <MessageList messages={numbered(12)} aria-label="A longer conversation" />
      <div className="anatomy-fabs">
        <Fab unread={3} style={ON_STAGE} offset={12} position="bottom-start" />
        <Fab status="failed" style={ON_STAGE} offset={12} />
      </div>
    </Card>
  </>
);

const TITLES = ['Which plan suits us?', 'Returning a pair of shoes', 'Release notes'];
const THREADS = Array.from({ length: 51 }, (_, index) => ({
  id: String(index),
  title: TITLES[index] ?? `Conversation ${index + 1}`,
  updatedAt: new Date(2020, 2, 12).getTime(),
  unread: index === 1,
}));

const Threads = () => (
  <div className="anatomy-card" style={{ height: 560, maxWidth: 680 }}>
    <SplitView
      list={
        <ThreadList
          threads={THREADS}
          currentId="0"
          deleted={{ id: 'gone', title: 'Old draft', updatedAt: 0 }}
          onNew={noop}
          onRename={noop}
          onDelete={noop}
          onUndo={noop}
        />
      }
    >
      <ChatHeader>
        <SplitViewToggle />
      </ChatHeader>
      <MessageList messages={GREETING} />
    </SplitView>
  </div>
);

const bar = (
  <ChatFooter>
    <Composer onSend={noop} />
  </ChatFooter>
);

const Menus = () => (
  <Card>
    <Stack>
      <SampleCommandMenu />
      <SampleMentionMenu />
    </Stack>
    <Chat sendMessage={echo} models={MODELS} header={false} style={{ height: 320 }} />
  </Card>
);

const Layouts = () => (
  <>
    <div className="anatomy-window" style={{ height: 300 }}>
      <Dock
        title="Sidebar"
        page={<p style={{ margin: 24 }}>Your page</p>}
        classNames={{ dock: 'anatomy-pinned', dockFrame: 'anatomy-pinned' }}
        defaultWidth={320}
        alwaysOpen
        framed
      >
        <MessageList messages={GREETING.slice(1, 2)} />
      </Dock>
    </div>
    <div className="anatomy-card anatomy-bar">
      <BottomBar title="Closed" bar={bar} style={ON_STAGE} expandable />
    </div>
    <div className="anatomy-card anatomy-bar">
      <BottomBar title="Open" bar={bar} style={ON_STAGE} height="100%" defaultOpen />
    </div>
  </>
);

const Looks = () => (
  <>
    <Card height={400}>
      <Chat
        sendMessage={echo}
        greeting="Good morning"
        disclosure={{ label: false, privacyUrl: '/privacy' }}
        header={false}
        centered
      />
      <LoadNotice views={[{ failed: true, isRetrying: false, retry: noop }]} style={{ marginBottom: 12 }} />
    </Card>
    <Card height={400}>
      <MessageList
        before={<DayDivider date={NOON} />}
        messages={[{ role: 'user', content: 'Is anyone there?', receipt: 'read' }]}
        typing={[{ name: 'Sam' }]}
      />
      <div className="anatomy-fabs" style={{ minHeight: 160 }}>
        <Fab style={ON_STAGE} offset={12} />
        <FabTeaser style={ON_STAGE} offset={12}>
          Need a hand?
        </FabTeaser>
      </div>
    </Card>
  </>
);

export const SCENES: Record<SceneName, () => ReactNode> = {
  widget: Widget,
  messages: Messages,
  markdown: Text,
  tools: Tools,
  apps: Apps,
  gates: Gates,
  states: States,
  threads: Threads,
  menus: Menus,
  layouts: Layouts,
  looks: Looks,
};
