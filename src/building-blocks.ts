// All that `confab-ui` exports but the presets, which are made of it.
export * from './core';
export * from './markdown';

export type { Labels, Locale } from './i18n/en';
export { ChatProvider, splitProviderProps } from './react/provider/chat-provider';
export type { ChatProviderProps } from './react/provider/chat-provider';
export type { Renderers } from './react/provider/renderers';
export type { Density, ReplyStyle, ScrollMode, ShowActions, Theme } from './react/provider/settings';
export type { IconComponent, IconName, Icons } from './react/styling/icon-names';
export type { ClassNames, Slot } from './react/styling/slots';
export type { Tokens } from './react/styling/tokens.generated';
export { useChat, useChatHandle, useChatSelector } from './react/hooks/use-chat';
export { useLabels } from './react/hooks/use-labels';
export { useChatSettings, type ChatSettings } from './react/hooks/use-chat-settings';
export { useRenderer } from './react/hooks/use-renderer';
export { useThreads, useThreadsStatus } from './react/hooks/use-threads';
export { useComponent, useTool } from './react/hooks/use-tool';

export { lazyModule, type LazyModule } from './internal/late-loading/lazy-module';
export { useLazy as useLazyModule, type LazyState } from './internal/late-loading/use-lazy';
export { LoadNotice, type LoadNoticeProps } from './internal/late-loading/load-notice';

export { Attachments, type AttachmentsOptions, type AttachmentsProps } from './primitives/attachments';
export { BottomBar, type BottomBarProps } from './primitives/bottom-bar';
export * from './primitives/bubble';
export { Button, type ButtonProps } from './primitives/button';
export { ChatBody, type ChatBodyProps } from './primitives/chat-body';
export { ChatFooter, type ChatFooterProps } from './primitives/chat-footer';
export { ChatGreeting, type ChatGreetingProps } from './primitives/chat-greeting';
export { ChatHeader, type ChatHeaderProps } from './primitives/chat-header';
export { ChatMessage, type ChatMessageProps } from './primitives/chat-message';
export { ChatRoot, type ChatRootProps } from './primitives/chat-root';
export { ChoiceButtons, type ChoiceButtonsProps } from './primitives/choice-buttons';
export * from './primitives/citation';
export { ClearButton, type ClearButtonProps } from './primitives/clear-button';
export * from './primitives/composer';
export * from './primitives/composer-menu';
export { ConnectionStatus, type ConnectionStatusProps } from './primitives/connection-status';
export * from './primitives/consent-gate';
export { Dictation, type DictationProps } from './primitives/dictation';
export { Disclosure, type DisclosureOptions, type DisclosureProps } from './primitives/disclosure';
export { Dock, type DockOptions, type DockProps } from './primitives/dock';
export * from './primitives/fab';
export { HistoryButton, type HistoryButtonProps } from './primitives/history-button';
export { IconButton, type IconButtonProps } from './primitives/icon-button';
export * from './primitives/identity-form';
export { InlineComponent, type InlineComponentProps } from './primitives/inline-component';
export * from './primitives/message';
export * from './primitives/message-actions';
export * from './primitives/message-list';
export * from './primitives/message-queue';
export { MessageQuote, type MessageQuoteProps } from './primitives/message-quote';
export { MessageReadAloud, type MessageReadAloudProps } from './primitives/message-read-aloud';
export * from './primitives/model-picker';
export * from './primitives/panel';
export * from './primitives/plan';
export { Reasoning, type ReasoningProps } from './primitives/reasoning';
export { Sources, type SourcesProps } from './primitives/sources';
export {
  SplitView,
  SplitViewToggle,
  type SplitViewProps,
  type SplitViewToggleProps,
} from './primitives/split-view';
export * from './primitives/steps';
export * from './primitives/thread-list';
export * from './primitives/tool-card';
export { WithdrawConsent, type WithdrawConsentProps } from './primitives/withdraw-consent';
