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

export type ComponentsByTag = Readonly<Record<string, ElementType | undefined>>;

export const HostComponentsContext = createContext<Components | null | undefined>(undefined);

/** Bound functions all print alike, so their source tells nothing. */
const sourceOf = (component: unknown) =>
  typeof component === 'function' &&
  !component.prototype?.isReactComponent &&
  !String(component).includes('[native code]') &&
  String(component);

/**
 * A component written inline is a new function on every render, which React would remount. Functions
 * of one tag and one source call the same hooks, so they get one stand-in that calls the newest.
 */
export function useStableComponents(components: Components | null | undefined): ComponentsByTag {
  const [standIns] = useState(() => new Map<string, FunctionComponent>());
  const stable = useMemo(() => {
    const entries = Object.entries(components ?? {}).map(([tag, component]) => {
      const source = sourceOf(component);
      if (!source) return [tag, component];
      if (!standIns.has(tag + source)) {
        standIns.set(tag + source, function HostComponent(props) {
          return (useContext(HostComponentsContext) as Record<string, FunctionComponent>)[tag]!(props);
        });
      }
      return [tag, standIns.get(tag + source)];
    });
    return Object.fromEntries(entries) as ComponentsByTag;
  }, [components, standIns]);
  return useStable(stable);
}
