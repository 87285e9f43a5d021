export type { ChatActions, ChatOptions, ChatState, ChatStatus, ChatHandle, SendInput } from './chat/types';
export type { Command, CommandContext } from './chat/types';
export { mentionsOf, type Mention, type MentionOption, type MenuSource } from './chat/mentions';
export type { Model } from './turn/models';
export type { Chunk } from './chunk';
export type * from './contract';
export { createChat } from './chat/create-chat';
export type { QueueHold, QueueItem, WhileBusy } from './chat/queue-types';
export { ChatError, type ChatErrorCode } from './errors';
export type {
  ConsentOptions,
  Gate,
  IdentityField,
  IdentityOptions,
  ResetCause,
  VerifyOptions,
} from './gates/types';
export type * from './message';
export { defineComponent, defineTool, type ComponentDefinition, type ToolDefinition } from './tools/define';
export type { GeneratedComponent, Tool, ToolFormProps } from './tools/types';
