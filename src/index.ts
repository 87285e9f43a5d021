export * from './building-blocks';

export { Chat, type ChatProps } from './presets/chat';
export { ChatSidebar, type ChatSidebarProps } from './presets/chat-sidebar';
export { ChatWidget, type ChatWidgetProps } from './presets/chat-widget';
export { ChatWorkspace, type ChatWorkspaceProps } from './presets/chat-workspace';
export { PromptBar, type PromptBarProps } from './presets/prompt-bar';
