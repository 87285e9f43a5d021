export { Panel, type PanelProps } from './panel';
export { PanelClose, type PanelCloseProps } from './panel-close';
export { PanelMaximize, type PanelMaximizeProps } from './panel-maximize';
export { PanelRoot, type PanelRootProps } from './panel-root';
export { PanelTitle, type PanelTitleProps } from './panel-title';
export { usePanel, type PanelState } from './use-panel';
