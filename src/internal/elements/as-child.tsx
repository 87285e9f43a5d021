'use client';
import { Slot, Slottable } from '@radix-ui/react-slot';
import { forwardRef, isValidElement, useEffect, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { warn } from '../../core/dev';
import { useMergedRef } from '../hooks/use-merged-ref';

const describe = (slot: string | undefined) => (slot ? `\`asChild\` on the slot "${slot}"` : '`asChild`');

/** Throws for children that are not one element. No child at all draws nothing. */
export function checkChild(children: ReactNode, slot: string | undefined): void {
  const isMany = Array.isArray(children);
  // Among several children, Radix's `Slottable` marks the one to use.
  if (isMany && children.some((child) => isValidElement(child) && child.type === Slottable)) return;
  if (isMany || (children && typeof children !== 'object'))
    throw new TypeError(
      `${describe(slot)} needs one element as its child, and got ${isMany ? 'several children' : 'text'}. Wrap the content in one element, or leave out \`asChild\`.`,
    );
}

/** Radix's `Slot`, with advice for the usual mistakes. */
export const AsChild = forwardRef<HTMLElement, HTMLAttributes<HTMLElement> & { 'data-confab'?: string }>(
  function AsChild(props, forwardedRef) {
    const { children, 'data-confab': slot } = props;
    const element = useRef<HTMLElement>(null);
    const ref = useMergedRef(element, forwardedRef);
    const hasChild = Boolean(children);
    useEffect(() => {
      if (hasChild && !element.current)
        warn(`${describe(slot)} found no element. Its child must pass its ref and props on to one.`);
    }, [hasChild, slot]);
    checkChild(children, slot);
    return <Slot ref={ref} {...props} />;
  },
);
