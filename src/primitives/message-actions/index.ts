export { MessageActions, type MessageActionsProps, type MessageActionsOptions } from './message-actions';
export { MessageBranches, type MessageBranchesProps } from './message-branches';
export { MessageEdit, type MessageEditProps } from './message-edit';
export { MessageEditor, type MessageEditorProps } from './message-editor';
export { MessageFeedback, type MessageFeedbackProps } from './message-feedback';
export { MessageRegenerate, type MessageRegenerateProps } from './message-regenerate';
export { useMessageEditor, type MessageEditorState } from './use-message-editor';
