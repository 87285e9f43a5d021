export { Fab, type FabProps } from './fab';
export { FabTeaser, type FabTeaserProps } from './fab-teaser';
