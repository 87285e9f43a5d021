'use client';
import type { ComponentType } from 'react';
import { HostView } from '../../internal/elements/host-view';
import { PartBoundary } from '../../internal/elements/part-boundary';
import type { Renderers } from '../provider/renderers';
import { useSettings } from '../provider/settings';

type Name = 'header' | 'composer';

const lastingView = (name: Name) =>
  function HostRenderer(props: object) {
    const view = useSettings().renderers?.[name] as ComponentType | undefined;
    return <PartBoundary resetKey={view}>{view && <HostView view={view} props={props} />}</PartBoundary>;
  };

const VIEWS = { header: lastingView('header'), composer: lastingView('composer') };

/** For a preset: the host's header or composer, if it gave one. It is the same component on every render. */
export function useRenderer<Which extends Name>(name: Which): Renderers[Which] {
  return useSettings().renderers?.[name] && VIEWS[name];
}
