import { Dock, PanelRoot } from 'confab-ui';

const inPanel = (child) => <PanelRoot open>{child}</PanelRoot>;
const inDock = (child) => (
  <Dock open header={false}>
    {child}
  </Dock>
);

export default {
  PanelRoot: ['panel', { open: true }],
  PanelTitle: ['headerTitle', {}, inPanel],
  PanelClose: ['closeButton', {}, inPanel],
  PanelMaximize: ['maximizeButton', {}, inDock],
  FabTeaser: ['fabTeaser', { children: 'Need a hand?' }],
};
