// The presets import Confab through this file alone. In a copy of this folder, replace the two paths
// with 'confab-ui' and 'confab-ui/plugins/highlight'.
export * from '../building-blocks';
export { highlight } from '../markdown/plugins/highlight';
