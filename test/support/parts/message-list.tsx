import { MessageListRoot, MessageListViewport } from 'confab-ui';

const inRoot = (child) => <MessageListRoot>{child}</MessageListRoot>;

export default {
  MessageListRoot: ['messageList'],
  MessageListViewport: ['viewport', {}, inRoot],
  MessageListRows: [
    'messages',
    {
      messages: [{ id: 'm1', role: 'assistant', content: 'Hello' }],
      renderMessage: ({ content }) => content,
    },
    (child) => inRoot(<MessageListViewport>{child}</MessageListViewport>),
  ],
  MessageListScrollbar: ['scrollbar', { forceMount: true }, inRoot],
  MessageListJump: ['jumpButton', { forceMount: true }, inRoot],
};
