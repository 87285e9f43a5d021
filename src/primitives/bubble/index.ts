export { Bubble, type BubbleProps } from './bubble';
