import { ComposerRoot } from 'confab-ui';

const inRoot = (props) => (child) => <ComposerRoot {...props}>{child}</ComposerRoot>;

export default {
  ComposerRoot: ['composer'],
  ComposerInput: ['input', {}, inRoot()],
  ComposerSend: ['sendButton', {}, inRoot()],
  ComposerStop: ['stopButton', {}, inRoot({ busy: true })],
  ComposerTray: ['composerTray', {}, inRoot()],
  ComposerControls: ['composerControls', {}, inRoot()],
  ComposerCounter: ['counter', { always: true }, inRoot()],
};
