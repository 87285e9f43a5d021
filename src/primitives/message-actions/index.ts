export { MessageActions, type MessageActionsProps, type MessageActionsOptions } from './message-actions';
