export { ToolCard, type ToolCardProps } from './tool-card';
