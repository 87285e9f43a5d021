import { ComposerRoot, MentionMenu } from 'confab-ui';

const inComposer = (child) => <ComposerRoot>{child}</ComposerRoot>;
const inMenu = (child) => inComposer(<MentionMenu>{child}</MentionMenu>);
const models = [{ id: 'fast', label: 'Fast' }];

export default {
  CommandMenu: ['commandMenu', {}, inComposer],
  MentionMenu: ['mentionMenu', {}, inComposer],
  ComposerMenuList: ['menuList', {}, inMenu],
  ComposerMenuOption: ['menuOption', { entry: { id: 'ann', label: 'Ann' } }, inMenu],
  ComposerMenuStatus: ['menuStatus', {}, inMenu],
  ModelPicker: ['modelPicker', { models }],
  ModelSelect: ['modelSelect', { models }],
};
