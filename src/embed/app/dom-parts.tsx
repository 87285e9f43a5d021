import { useLayoutEffect, useRef } from 'react';
import { defineComponent, defineTool, type ToolDefinition } from '../../core/tools/define';
import type { ToolFormProps } from '../../core/tools/types';
import { useLatest } from '../../internal/hooks/use-latest';
import type { EmbedComponent, EmbedTool } from '../options/types';

/** Gives an element to the host's code, which draws again only when `data` changes. */
function Drawn({ draw, data }: { draw: (node: HTMLElement) => unknown; data: unknown }) {
  const node = useRef<HTMLDivElement>(null);
  const latest = useLatest(draw);
  const key = JSON.stringify(data);
  useLayoutEffect(() => {
    const element = node.current as HTMLDivElement;
    const undo = latest.current(element);
    return () => {
      if (typeof undo === 'function') undo();
      element.replaceChildren();
    };
  }, [key, latest]);
  return <div ref={node} />;
}

export function toTool(tool: EmbedTool) {
  const { render } = tool;
  const form = (props: ToolFormProps) => (
    <Drawn data={props.input} draw={(node) => render?.(node, props as never)} />
  );
  return defineTool({ ...tool, render: render && form } as ToolDefinition);
}

export const toComponent = (component: EmbedComponent) =>
  defineComponent({
    ...component,
    render:
      component.render &&
      ((props) => <Drawn data={props} draw={(node) => component.render(node, props as never)} />),
  });
