export * from './core';
export * from './markdown';

export type { Labels, Locale } from './i18n/en';
export { ChatProvider } from './react/provider/chat-provider';
export type { ChatProviderProps } from './react/provider/chat-provider';
export type { Renderers } from './react/provider/renderers';
export type { Density, ReplyStyle, ScrollMode, ShowActions, Theme } from './react/provider/settings';
export type { IconComponent, IconName, Icons } from './react/styling/icon-names';
export type { ClassNames, Slot } from './react/styling/slots';
export type { Tokens } from './react/styling/tokens.generated';
export { useChat, useChatHandle, useChatSelector } from './react/hooks/use-chat';
export { useLabels } from './react/hooks/use-labels';
export { useThreads } from './react/hooks/use-threads';
export { useComponent, useTool } from './react/hooks/use-tool';

export { Attachments, type AttachmentsOptions, type AttachmentsProps } from './primitives/attachments';
export { BottomBar, type BottomBarProps } from './primitives/bottom-bar';
export * from './primitives/bubble';
export { Button, type ButtonProps } from './primitives/button';
export { ChatFooter, type ChatFooterProps } from './primitives/chat-footer';
export { ChatHeader, type ChatHeaderProps } from './primitives/chat-header';
export { ChatMessage, type ChatMessageProps } from './primitives/chat-message';
export { ChatRoot, type ChatRootProps } from './primitives/chat-root';
export { ChoiceButtons, type ChoiceButtonsProps } from './primitives/choice-buttons';
export { ClearButton, type ClearButtonProps } from './primitives/clear-button';
export * from './primitives/composer';
export { ConnectionStatus, type ConnectionStatusProps } from './primitives/connection-status';
export * from './primitives/consent-gate';
export { Dictation, type DictationProps } from './primitives/dictation';
export { Disclosure, type DisclosureProps } from './primitives/disclosure';
export { Dock, type DockProps } from './primitives/dock';
export * from './primitives/fab';
export { IconButton, type IconButtonProps } from './primitives/icon-button';
export * from './primitives/identity-form';
export { InlineComponent, type InlineComponentProps } from './primitives/inline-component';
export * from './primitives/message';
export * from './primitives/message-actions';
export * from './primitives/message-list';
export * from './primitives/panel';
export { Reasoning, type ReasoningProps } from './primitives/reasoning';
export { Sources, type SourcesProps } from './primitives/sources';
export {
  SplitView,
  SplitViewToggle,
  type SplitViewProps,
  type SplitViewToggleProps,
} from './primitives/split-view';
export * from './primitives/thread-list';
export * from './primitives/tool-card';
export { WithdrawConsent, type WithdrawConsentProps } from './primitives/withdraw-consent';

export { Chat, type ChatProps } from './presets/chat';
export { ChatSidebar, type ChatSidebarProps } from './presets/chat-sidebar';
export { ChatWidget, type ChatWidgetProps } from './presets/chat-widget';
export { ChatWorkspace, type ChatWorkspaceProps } from './presets/chat-workspace';
export { PromptBar, type PromptBarProps } from './presets/prompt-bar';
