import * as confab from 'confab-ui';
import * as mcpApps from 'confab-ui/mcp-apps';

const { Bubble, Composer, SplitView } = confab;
const message = { id: 'm1', role: 'assistant', content: 'Hello', createdAt: 0 };

/** For each primitive: its slot, the least that it needs to draw itself, and any parent that it belongs in. */
const NEEDS = {
  Attachments: ['attachButton', {}, (child) => <Composer>{child}</Composer>],
  BottomBar: ['bottomBar'],
  Bubble: ['message', { message }],
  Button: ['button', { children: 'Save' }],
  ChatBody: ['body'],
  ChatFooter: ['footer'],
  ChatGreeting: ['greeting'],
  ChatHeader: ['header'],
  ChatMessage: ['message', { message }],
  ChatRoot: ['root'],
  ChoiceButtons: ['choices', { options: ['Yes'] }],
  ClearButton: ['clearButton'],
  Composer: ['composer'],
  ConnectionStatus: ['connectionStatus', { connection: { state: 'connected' } }],
  ConsentGate: ['consentGate', { granted: false }],
  Dictation: ['dictationButton', {}, (child) => <Composer>{child}</Composer>],
  Disclosure: ['disclosure'],
  Dock: ['dock', { open: true }],
  Fab: ['fab'],
  HistoryButton: ['iconButton'],
  IconButton: ['iconButton', { label: 'More' }],
  IdentityForm: ['identityForm', { step: 'details' }],
  InlineComponent: ['component', { name: 'card' }],
  LoadNotice: ['loadNotice', { views: [{ failed: true, retry() {} }] }],
  Markdown: ['markdown', { children: '**Hello**' }],
  MessageActions: [
    'messageActions',
    { onRegenerate() {} },
    (child) => <Bubble message={message} actions={child} />,
  ],
  MessageList: ['messageList', { messages: [message], children: ({ content }) => content }],
  Panel: ['panel', { open: true }],
  Reasoning: ['reasoning', { children: 'Thinking' }],
  Sources: ['sources', { sources: [{ url: 'https://example.com', title: 'Example' }] }],
  SplitView: ['splitView'],
  SplitViewToggle: ['drawerToggle', {}, (child) => <SplitView list="List">{child}</SplitView>],
  ThreadList: ['threadList', { threads: [] }],
  ToolCard: ['toolCard', { call: { id: 'c1', name: 'search', state: 'running' } }],
  WithdrawConsent: ['withdrawConsent', { onWithdraw() {} }],
};

// Each file in parts/ lists the parts of one family, in the same form.
for (const family of Object.values(import.meta.glob('./parts/*.tsx', { eager: true, import: 'default' })))
  Object.assign(NEEDS, family);

const NOT_PRIMITIVES = 'Chat ChatError ChatProvider ChatSidebar ChatWidget ChatWorkspace PromptBar'.split(
  ' ',
);

const exported = { ...confab, ...mcpApps };

/** Taken from the exports, so that a new primitive fails until it is listed above. */
export const PRIMITIVES = Object.keys(exported)
  .filter((name) => /^[A-Z]/.test(name) && !NOT_PRIMITIVES.includes(name))
  // `null` stands for a component with no element of its own.
  .filter((name) => NEEDS[name] !== null)
  .map((name) => {
    if (!NEEDS[name]) throw new Error(`Add ${name} to test/support/primitives.tsx.`);
    const [slot, needs, within = (child) => child] = NEEDS[name];
    const Primitive = exported[name];
    const alone = (props) => <Primitive {...needs} {...props} />;
    return { name, slot, alone, hasRoot: NEEDS[name].length > 2, draw: (props) => within(alone(props)) };
  });

/** The components that draw more than one element of their own, and so take no `asChild`. */
const ARRANGEMENTS =
  `BottomBar Bubble ChatHeader ChatMessage ChoiceButtons Citation ClearButton Composer ConnectionStatus ConsentGate
  Disclosure Dock FabTeaser IdentityForm InlineComponent LoadNotice Markdown McpApp MessageActions MessageList Panel Reasoning Sources
  MessageQueue ModelPicker Plan SplitView SplitViewToggle Steps ThreadList ToolCard WithdrawConsent`.split(
    /\s+/,
  );

export const PARTS = PRIMITIVES.filter(({ name }) => !ARRANGEMENTS.includes(name));
