'use client';
import type { ComponentType, ReactNode } from 'react';
import type { Part } from '../../core/message';
import { HostView } from '../../internal/elements/host-view';
import { PartBoundary, Rendered } from '../../internal/elements/part-boundary';
import { useLive } from '../../internal/hooks/live-text';
import { useSettings } from '../../react/provider/settings';

export type RenderPart = (part: Part, state: { streaming: boolean }) => ReactNode;

interface ViewProps {
  part: Part;
  streaming: boolean;
}

type PartViewProps = ViewProps & { render: RenderPart };

/** One part, drawn by `render`. */
export function OwnView({ part, streaming, render }: PartViewProps) {
  return (
    <PartBoundary resetKey={part}>
      <Rendered render={() => render(part, { streaming })} />
    </PartBoundary>
  );
}

/** One part, drawn by the host's renderer for it, or else by `render`. Under a renderer that throws, `render` draws it. */
export function PartView({ part: given, streaming, render }: PartViewProps) {
  const { tools = {}, parts, app } = useSettings().renderers ?? {};
  const partView = parts?.[given.type] as ComponentType<ViewProps> | undefined;
  // `MessageText` follows its own text.
  const part = useLive(given, streaming && (given.type !== 'text' || partView !== undefined));
  const own = <OwnView {...{ part, streaming, render }} />;
  // The name comes from a model, and may be "constructor".
  const toolView = part.type === 'tool' && Object.hasOwn(tools, part.name) && tools[part.name];
  const hosted = toolView ? (
    <HostView view={toolView} props={{ call: part }} />
  ) : (
    partView && <HostView view={partView} props={{ part, streaming }} />
  );
  const drawn = !hosted ? (
    own
  ) : (
    <PartBoundary
      name={`renderers.${toolView ? `tools.${part.name}` : `parts.${part.type}`}`}
      resetKey={part}
      after={own}
    >
      {hosted}
    </PartBoundary>
  );
  if (!app || toolView || part.type !== 'tool' || !part.app) return drawn;
  return (
    <PartBoundary name="renderers.app" resetKey={part} after={drawn}>
      <HostView view={app} props={{ call: part, children: drawn }} />
    </PartBoundary>
  );
}
