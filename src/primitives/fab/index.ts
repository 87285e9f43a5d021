export { Fab, type FabProps } from './fab';
