'use client';
import {
  createContext,
  useContext,
  useMemo,
  useState,
  type ElementType,
  type FunctionComponent,
} from 'react';
import type { Components } from 'react-markdown';
import { useStable } from '../../internal/hooks/use-stable';
import { sourceOf } from '../../internal/text/source-of';

export type ComponentsByTag = Readonly<Record<string, ElementType | undefined>>;

export const HostComponentsContext = createContext<Components | null | undefined>(undefined);

/**
 * A component written inline is a new function on every render, which React would remount. Functions
 * with the same tag and source call the same hooks, so they share one wrapper that calls the newest.
 */
export function useStableComponents(components: Components | null | undefined): ComponentsByTag {
  const [wrappers] = useState(() => new Map<string, FunctionComponent>());
  const stable = useMemo(() => {
    const entries = Object.entries(components ?? {}).map(([tag, component]) => {
      const source = sourceOf(component);
      if (!source) return [tag, component];
      if (!wrappers.has(tag + source)) {
        wrappers.set(tag + source, function HostComponent(props) {
          return (useContext(HostComponentsContext) as Record<string, FunctionComponent>)[tag]!(props);
        });
      }
      return [tag, wrappers.get(tag + source)];
    });
    return Object.fromEntries(entries) as ComponentsByTag;
  }, [components, wrappers]);
  return useStable(stable);
}
