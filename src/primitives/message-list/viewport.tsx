'use client';
// A shim. Radix's Viewport always renders a style element, through innerHTML: a strict content security
// policy refuses the element, and Trusted Types throw on it. Our stylesheet has the same rule.
import { createScrollAreaScope } from '@radix-ui/react-scroll-area';
import { forwardRef, useContext, type ComponentPropsWithoutRef, type Context, type Ref } from 'react';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';

const useScope = /* @__PURE__ */ createScrollAreaScope();

/** Props for every part of the scroll area, which then share a context that `Viewport` can read. */
export const useScrollAreaScope = () => useScope(undefined);

type ScrollAreaContext = Context<{ onViewportChange?: Ref<HTMLDivElement> }>;

/** The element that scrolls. Like Radix's, it tells the scrollbar about itself. */
export const Viewport = forwardRef<HTMLDivElement, ComponentPropsWithoutRef<'div'>>(
  function Viewport(props, ref) {
    const [context] = useScrollAreaScope().__scopeScrollArea!.ScrollArea as [ScrollAreaContext];
    const mergedRef = useMergedRef(ref, useContext(context).onViewportChange);
    return (
      <div
        data-radix-scroll-area-viewport=""
        {...props}
        ref={mergedRef}
        style={{ overflow: 'hidden scroll' }}
      />
    );
  },
);
