type TextField =
  | 'id'
  | 'delta'
  | 'messageId'
  | 'finishReason'
  | 'errorText'
  | 'reason'
  | 'toolCallId'
  | 'toolName'
  | 'inputTextDelta'
  | 'approvalId'
  | 'signature'
  | 'sourceId'
  | 'url'
  | 'title'
  | 'mediaType';
type Flag = 'dynamic' | 'providerExecuted' | 'preliminary' | 'transient' | 'isAutomatic';

export type UiEvent = { type: string; [field: string]: unknown } & Partial<
  Record<TextField, string> & Record<Flag, boolean>
>;
