export { MessageList, type MessageListProps } from './message-list';
export { MessageListJump, type MessageListJumpProps } from './message-list-jump';
export { MessageListRoot, type MessageListRootProps } from './message-list-root';
export { MessageListRows, type MessageListRowsProps } from './message-list-rows';
export { MessageListScrollbar, type MessageListScrollbarProps } from './message-list-scrollbar';
export { MessageListViewport, type MessageListViewportProps } from './message-list-viewport';
export { useMessageList, type MessageListHandle } from './use-message-list';
