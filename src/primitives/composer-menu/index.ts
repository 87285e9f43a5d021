export { CommandMenu, type CommandMenuProps } from './command-menu';
export { MentionMenu, type MentionMenuProps } from './mention-menu';
export { useComposerMenu, type ComposerMenuEntry, type ComposerMenuState } from './menu-context';
export { ComposerMenuList, type ComposerMenuListProps } from './menu-list';
export { ComposerMenuOption, type ComposerMenuOptionProps } from './menu-option';
export { ComposerMenuStatus, type ComposerMenuStatusProps } from './menu-status';
