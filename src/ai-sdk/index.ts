export { fromUIMessages } from './from-ui-messages';
export { useAiSdkChat, type AiSdkChatOptions } from './use-ai-sdk-chat';
