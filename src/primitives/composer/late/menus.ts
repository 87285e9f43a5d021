export { CommandMenu, MentionMenu } from '../../composer-menu';
