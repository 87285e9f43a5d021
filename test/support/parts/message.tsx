import { MessageRoot } from 'confab-ui';

const reply = { id: 'm1', role: 'assistant', content: 'Hello', createdAt: 0, author: { name: 'Sam' } };
const question = { ...reply, role: 'user', receipt: 'read' };
const within = (message) => (child) => <MessageRoot message={message}>{child}</MessageRoot>;
const source = { type: 'source', url: 'https://example.com' };

export default {
  DayDivider: ['dayDivider', { date: 0 }],
  MessageAuthor: ['author', {}, within(reply)],
  MessageAvatar: ['avatar', {}, within(reply)],
  MessageBranches: ['branchPicker', { branches: ['m1', 'm2'] }, within(reply)],
  MessageChoices: ['choices', {}, within({ ...reply, choices: ['Yes'] })],
  MessageContent: ['messageContent', {}, within(reply)],
  MessageCopy: ['copyButton', {}, within(reply)],
  MessageEdit: ['editButton', { onEdit() {} }, within(question)],
  MessageEditor: ['editor', {}, within(question)],
  MessageFeedback: ['feedbackButton', { value: 'up' }, within(reply)],
  MessageFooter: ['messageFooter', {}, within(reply)],
  MessageOutcome: ['messageStatus', {}, within({ ...reply, status: 'stopped' })],
  MessageParts: null,
  MessageQuote: ['quoteButton', { onQuote() {}, hidden: false }, within(reply)],
  MessageReadAloud: ['readAloudButton', {}, within(reply)],
  MessageReceipt: ['receipt', {}, within(question)],
  MessageRegenerate: ['regenerateButton', { onRegenerate() {} }, within(reply)],
  MessageRoot: ['message', { message: reply }],
  MessageSources: ['sources', {}, within({ ...reply, parts: [source] })],
  MessageText: ['assistantBubble', {}, within(reply)],
  MessageTime: ['time', {}, within(reply)],
  TypingNotice: ['typingNotice', { authors: [{ name: 'Sam' }] }],
};
