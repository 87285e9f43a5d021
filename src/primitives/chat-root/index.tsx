'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { AsChild } from '../../internal/elements/as-child';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { useSlots, type SlotProps } from '../../react/styling/use-slots';

const rootStyles = cva('', {
  variants: {
    layout: {
      fill: 'cf:flex cf:size-full cf:min-h-0 cf:min-w-0 cf:flex-col cf:bg-surface',
      contents: 'cf:contents',
    },
  },
});

export interface ChatRootProps extends ComponentPropsWithoutRef<'div'>, SlotProps {
  /** `fill` is a column that fills its parent. `contents` has no box, and only carries the theme. */
  layout?: 'fill' | 'contents';
  /** Draws the child element in place of the div. */
  asChild?: boolean;
}

/** The themed surface that a chat's parts sit on. */
export const ChatRoot = forwardRef<HTMLDivElement, ChatRootProps>(function ChatRoot(
  { layout = 'fill', asChild, classNames, ...props },
  ref,
) {
  const { root } = useSlots(classNames);
  const Element = asChild ? AsChild : 'div';
  return (
    <AppliedSettings classNames={classNames}>
      <Element ref={ref} {...root('root', rootStyles({ layout }), props)} />
    </AppliedSettings>
  );
});
