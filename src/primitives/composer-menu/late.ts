export { CommandMenu } from './command-menu';
export { MentionMenu } from './mention-menu';
