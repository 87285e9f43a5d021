'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { AsChild } from '../../internal/elements/as-child';
import { useSettings } from '../../react/provider/settings';
import { useSlots, type SlotProps } from '../../react/styling/use-slots';

const footerStyles = cva('cf:mx-auto cf:flex cf:w-full cf:max-w-content-width cf:shrink-0 cf:flex-col', {
  variants: {
    density: {
      comfortable: 'cf:gap-3 cf:gutter-4 cf:*:data-[confab=disclosureNotice]:-my-2.5',
      compact: 'cf:gap-2 cf:gutter-3 cf:*:data-[confab=disclosureNotice]:-my-2',
      tight: 'cf:gap-2 cf:gutter-2 cf:*:data-[confab=disclosureNotice]:-my-2',
    },
  },
});

export interface ChatFooterProps extends ComponentPropsWithoutRef<'div'>, SlotProps {
  /** Draws the child element in place of the div. */
  asChild?: boolean;
}

/** The area under the messages, lined up with them. It holds the `Composer`. */
export const ChatFooter = forwardRef<HTMLDivElement, ChatFooterProps>(function ChatFooter(
  { asChild, classNames, ...props },
  ref,
) {
  const { root } = useSlots(classNames);
  const { density = 'comfortable' } = useSettings();
  const Element = asChild ? AsChild : 'div';
  return <Element ref={ref} {...root('footer', footerStyles({ density }), props)} />;
});
