import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Bubble,
  ChatMessage,
  Markdown,
  MessageActions,
  MessageList,
  MessageQuote,
  MessageReadAloud,
  MessageListJump,
  MessageListRoot,
  MessageListRows,
  MessageListScrollbar,
  MessageListViewport,
  useChatHandle,
  type MessageInput,
} from 'confab-ui';
import { highlight } from 'confab-ui/plugins/highlight';
import { FramedRoot, State, States } from './wrappers';
import { CODE, IMAGE, LISTS, PROSE, TABLE } from './sample-markdown';
import {
  ANSWER,
  CONVERSATION,
  daysAgo,
  fromAssistant,
  fromUser,
  noop,
  PARTIAL_ANSWER,
  QUESTION,
} from './samples';
import { useOnce } from './use-once';

export default {
  title: 'Confab gallery/Messages',
  tags: ['!autodocs'],
  parameters: { layout: 'padded' },
} satisfies Meta;

export const BubbleKinds: StoryObj = {
  name: 'Bubble',
  render: () => (
    <States>
      <State caption="User">
        <Bubble message={fromUser(QUESTION)} />
      </State>
      <State caption="Assistant">
        <Bubble message={fromAssistant(ANSWER)} />
      </State>
      <State caption="With an author">
        <Bubble message={fromAssistant(ANSWER)} author={{ name: 'Support' }} />
      </State>
      <State caption="With a file">
        <Bubble
          message={{
            role: 'assistant',
            createdAt: daysAgo(0),
            parts: [
              { type: 'text', text: 'Here is your invoice.' },
              { type: 'file', name: 'invoice.pdf', size: 48_000, url: 'https://example.com/invoice.pdf' },
            ],
          }}
        />
      </State>
      <State caption="Compact">
        <Bubble message={fromAssistant(ANSWER)} density="compact" />
      </State>
      <State caption="Tight">
        <Bubble message={fromAssistant(ANSWER)} density="tight" />
      </State>
      <State caption="Document">
        <Bubble message={fromAssistant(ANSWER)} replyStyle="document" />
      </State>
      <State caption="System">
        <Bubble message={{ role: 'system', content: 'You are now talking to Support.' }} />
      </State>
    </States>
  ),
};

const STATUSES = {
  Waiting: fromAssistant('', { status: 'streaming' }),
  Streaming: fromAssistant(PARTIAL_ANSWER, { status: 'streaming' }),
  Queued: fromUser(QUESTION, { status: 'queued' }),
  Stopped: fromAssistant(PARTIAL_ANSWER, { status: 'stopped' }),
  Failed: fromAssistant(PARTIAL_ANSWER, { status: 'error' }),
  Offline: fromAssistant('', { status: 'error', error: { code: 'offline' } }),
};

export const BubbleStatuses: StoryObj = {
  name: 'Bubble: statuses',
  render: () => (
    <States>
      {Object.entries(STATUSES).map(([caption, message]) => (
        <State key={caption} caption={caption}>
          <Bubble message={message} onRetry={noop} />
        </State>
      ))}
    </States>
  ),
};

const replyWithParts: MessageInput = {
  role: 'assistant',
  createdAt: daysAgo(0),
  choices: ['Start a return', 'No, thanks'],
  parts: [
    { type: 'reasoning', text: 'The delivery date decides this.', duration: 2000 },
    { type: 'tool', id: 'call', name: 'find_order', state: 'done', output: { age: 12 } },
    { type: 'text', text: 'It arrived 12 days ago, so you have **18 days** left to return it.' },
    { type: 'source', title: 'Returns policy', url: 'https://example.com/returns' },
  ],
};

export const ChatMessageParts: StoryObj = {
  name: 'ChatMessage',
  render: () => (
    <States>
      <State caption="Bubble">
        <ChatMessage message={replyWithParts} replyStyle="bubble" />
      </State>
      <State caption="Document">
        <ChatMessage message={replyWithParts} replyStyle="document" />
      </State>
      <State caption="With an intent">
        <ChatMessage message={fromAssistant(ANSWER, { metadata: { intent: 'delivery' } })} />
      </State>
    </States>
  ),
};

const editable = fromUser(QUESTION, { id: 'question' });

function StartEditing() {
  const chat = useChatHandle();
  useOnce(() => chat.setEditDraft('question', QUESTION));
  return null;
}

export const MessageActionsStates: StoryObj = {
  name: 'MessageActions',
  render: () => (
    <States>
      <State caption="On a question" showActions="always">
        <Bubble message={editable} actions={<MessageActions onEdit={noop} />} />
      </State>
      <State caption="On a rated reply with three versions" showActions="always">
        <Bubble
          message={fromAssistant(ANSWER, { id: 'second', feedback: 'up' })}
          actions={
            <MessageActions
              branches={['first', 'second', 'third']}
              onSwitchBranch={noop}
              onRegenerate={noop}
              onFeedback={noop}
            />
          }
        />
      </State>
      <State caption="Read aloud, and Quote as it shows beside a selection" showActions="always">
        <Bubble
          message={fromAssistant('On Friday.')}
          actions={<MessageReadAloud />}
          after={<MessageQuote onQuote={noop} hidden={false} style={{ insetInlineEnd: 0, top: 0 }} />}
        />
      </State>
      <State caption="Editing" initialMessages={[editable]}>
        <Bubble message={editable} actions={<MessageActions />} />
        <StartEditing />
      </State>
    </States>
  ),
};

const agent = { name: 'Support', human: true };

const liveConversation = [
  fromUser('My parcel has not come.', { createdAt: daysAgo(1), receipt: 'read' }),
  fromAssistant('Sorry about that.', { author: agent }),
  fromAssistant('I found it at the depot.', { author: agent }),
  fromUser('Thank you!', { receipt: 'delivered' }),
];

export const MessageListStates: StoryObj = {
  name: 'MessageList',
  render: () => (
    <States width={300} columns={3}>
      <State caption="Empty">
        <FramedRoot height={520}>
          <MessageList>{() => <ChatMessage />}</MessageList>
        </FramedRoot>
      </State>
      <State caption="Groups, days, receipts and typing" groupMessages dayDividers>
        <FramedRoot height={520}>
          <MessageList messages={liveConversation} typing={[agent]}>
            {() => <ChatMessage />}
          </MessageList>
        </FramedRoot>
      </State>
      <State caption="Scrollbar and jump button">
        <FramedRoot height={520}>
          {/* Built from parts, since `MessageList` shows these two only on hover and after scrolling. */}
          <MessageListRoot scroll="off">
            <MessageListViewport>
              <MessageListRows messages={[...CONVERSATION, ...CONVERSATION]}>
                {(message) => <Bubble message={message} />}
              </MessageListRows>
            </MessageListViewport>
            <MessageListScrollbar forceMount />
            <MessageListJump forceMount />
          </MessageListRoot>
        </FramedRoot>
      </State>
    </States>
  ),
};

export const MarkdownText: StoryObj = {
  name: 'Markdown',
  render: () => (
    <States>
      <State caption="Headings, text and a quote">
        <Markdown>{PROSE}</Markdown>
      </State>
      <State caption="Lists and a rule">
        <Markdown>{LISTS}</Markdown>
      </State>
      <State caption="Table">
        <Markdown>{TABLE}</Markdown>
      </State>
      <State caption="An image that waits for a click">
        <Markdown allowedImageHosts={[]}>{IMAGE}</Markdown>
      </State>
    </States>
  ),
};

const plugins = [highlight()];

export const MarkdownCode: StoryObj = {
  name: 'Markdown: code',
  render: () => (
    <States>
      <State caption="Highlighted">
        <Markdown plugins={plugins}>{CODE}</Markdown>
      </State>
      <State caption="Plain">
        <Markdown plugins={[]}>{CODE}</Markdown>
      </State>
    </States>
  ),
};
