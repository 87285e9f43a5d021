export type { EmbedError, EmbedEvents, EmbedGlobal, EmbedHandle } from './handle';
export { mount } from './loader/mount';
export type { EmbedCommand, EmbedComponent, EmbedOptions, EmbedTool } from './options/types';
