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
  | 'mediaType'
  | 'filename'
  | 'text'
  | 'state';
type Flag = 'dynamic' | 'providerExecuted' | 'preliminary' | 'transient' | 'isAutomatic';

/** An event of the stream, or a part of a message. Most fields have one name in both. */
export type UiEvent = { type: string; [field: string]: unknown } & Partial<
  Record<TextField, string> & Record<Flag, boolean>
>;
