'use client';
import { forwardRef, useRef, useState, type ReactNode } from 'react';
import type { Slot } from '../../react/styling/slots';
import { useLayoutEffect } from '../hooks/use-layout-effect';
import { useMergedRef } from '../hooks/use-merged-ref';
import { PartElement, type PartProps } from './part-element';

interface ButtonPartProps extends PartProps<'button'> {
  slotName: Slot;
  look: string;
  /** Its name, unless its children have words. */
  label: string;
  /** Shown when it has no children. */
  icon: ReactNode;
}

function hasWords(node: Node): boolean {
  if (node.nodeType === Node.TEXT_NODE) return /\p{L}/u.test(node.nodeValue ?? '');
  return (node as Element).getAttribute?.('aria-hidden') !== 'true' && [...node.childNodes].some(hasWords);
}

/** An icon button whose content or element the host may replace. It has a name either way. */
export const ButtonPart = forwardRef<HTMLButtonElement, ButtonPartProps>(function ButtonPart(
  { label, icon, look, children, ...props },
  forwardedRef,
) {
  const ref = useRef<HTMLButtonElement>(null);
  // Only the DOM tells whether a host's component draws words or an icon.
  const [isWorded, setWorded] = useState(typeof children === 'string');
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The same child may draw other words.
  useLayoutEffect(() => setWorded(children != null && ref.current !== null && hasWords(ref.current)));
  return (
    <PartElement
      as="button"
      ref={useMergedRef(ref, forwardedRef)}
      type="button"
      aria-label={isWorded ? undefined : label}
      title={isWorded ? undefined : label}
      look={isWorded ? `${look} cf:min-w-fit cf:gap-1.5 cf:px-3 cf:text-sm cf:font-medium` : look}
      {...props}
    >
      {children ?? icon}
    </PartElement>
  );
});
