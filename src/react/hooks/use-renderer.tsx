'use client';
import { useMemo, type ComponentType } from 'react';
import { HostView } from '../../internal/elements/host-view';
import { PartBoundary } from '../../internal/elements/part-boundary';
import type { Renderers } from '../provider/renderers';
import { useSettings } from '../provider/settings';

type Name = 'header' | 'composer';
type View<Which extends Name> = NonNullable<Renderers[Which]>;

const lastingView = (name: Name, Default: ComponentType | undefined) =>
  function HostRenderer(props: object) {
    const view = useSettings().renderers?.[name] as ComponentType | undefined;
    return (
      <PartBoundary name={`renderers.${name}`} resetKey={view} after={Default && <Default {...props} />}>
        {view && <HostView view={view} props={props} />}
      </PartBoundary>
    );
  };

/**
 * For a preset: the host's header or composer. It is the same component on every render.
 * `Default` stands in if the host gave none, or theirs throws.
 */
export function useRenderer<Which extends Name>(name: Which): View<Which> | undefined;
export function useRenderer<Which extends Name>(name: Which, Default: View<Which>): View<Which>;
export function useRenderer(name: Name, Default?: ComponentType) {
  const Hosted = useMemo(() => lastingView(name, Default), [name, Default]);
  return useSettings().renderers?.[name] ? Hosted : Default;
}
