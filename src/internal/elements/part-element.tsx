'use client';
import { cx } from 'class-variance-authority';
import {
  forwardRef,
  type ComponentPropsWithoutRef,
  type ElementType,
  type HTMLAttributes,
  type ReactElement,
  type Ref,
} from 'react';
import type { Slot } from '../../react/styling/slots';
import { useSlots, type SlotProps } from '../../react/styling/use-slots';
import { AsChild } from './as-child';

export interface PartOptions extends SlotProps {
  /** Draws the child element in place of this one. The child keeps its own look, and gains the behaviour. */
  asChild?: boolean;
}

/** What every part takes: the native props of its element, `classNames` and `asChild`. */
export type PartProps<Tag extends ElementType> = ComponentPropsWithoutRef<Tag> & PartOptions;

interface OwnProps<Tag> extends PartOptions {
  as: Tag;
  slotName?: Slot;
  /** Our styles. They are left off with `asChild`. */
  look?: string;
  /** The styles that it cannot work without. They stay with `asChild`. */
  layout?: string;
}

/** The one element of a part. */
export const PartElement = forwardRef<HTMLElement, OwnProps<'div'> & HTMLAttributes<HTMLElement>>(
  function PartElement({ as, slotName, look, layout, asChild, classNames, ...props }, ref) {
    const { root } = useSlots(classNames);
    const Element = (asChild ? AsChild : as) as ElementType;
    return (
      <Element
        ref={ref}
        data-confab-own={asChild ? '' : undefined}
        {...root(slotName ?? '', cx(layout, !asChild && look), props)}
      />
    );
  },
) as <Tag extends keyof HTMLElementTagNameMap>(
  props: OwnProps<Tag> & ComponentPropsWithoutRef<Tag> & { ref?: Ref<HTMLElementTagNameMap[Tag]> },
) => ReactElement;
