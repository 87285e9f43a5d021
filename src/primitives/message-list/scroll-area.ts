'use client';
// A shim. Radix's Viewport always renders a style element, through innerHTML: a strict content security
// policy refuses the element, and Trusted Types throw on it. Our stylesheet has the same rule.
import { createScrollAreaScope } from '@radix-ui/react-scroll-area';
import { useContext, type Context, type Ref } from 'react';

const useScope = /* @__PURE__ */ createScrollAreaScope();

/** Props for every part of the scroll area, which then share a context that `useScrollAreaViewport` can read. */
export const useScrollAreaScope = () => useScope(undefined);

type ScrollAreaContext = Context<{ onViewportChange?: Ref<HTMLDivElement> } | undefined>;

/** The ref by which Radix's own Viewport tells the scrollbar about itself. */
export function useScrollAreaViewport() {
  const [context] = useScrollAreaScope().__scopeScrollArea!.ScrollArea as [ScrollAreaContext];
  return useContext(context)?.onViewportChange;
}
