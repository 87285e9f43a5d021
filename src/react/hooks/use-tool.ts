'use client';
import {
  defineComponent,
  defineTool,
  type ComponentDefinition,
  type ToolDefinition,
} from '../../core/tools/define';
import type { Schema } from '../../core/tools/infer';
import type { GeneratedComponent, Tool } from '../../core/tools/types';
import { useChatHandle } from './use-chat';
import { useOptionsLayer } from '../provider/use-options-layer';

/** Gives the agent a tool for as long as the component is mounted. The tool always sees the newest props and state. */
export function useTool<const S extends Schema>(tool: ToolDefinition<S>): void;
export function useTool(tool: Tool): void;
export function useTool(tool: ToolDefinition | Tool): void {
  useOptionsLayer(useChatHandle(), { tools: ['declare' in tool ? tool : defineTool(tool)] });
}

/** Lets replies place a component for as long as the calling component is mounted. */
export function useComponent<const S extends Schema>(component: ComponentDefinition<S>): void;
export function useComponent(component: GeneratedComponent): void;
export function useComponent(component: ComponentDefinition | GeneratedComponent): void {
  useOptionsLayer(useChatHandle(), {
    components: ['declare' in component ? component : defineComponent(component)],
  });
}
