'use client';
import { forwardRef, Fragment, useRef, type ReactNode } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useReportedId } from '../../internal/hooks/use-reported-id';
import { useMenuContext, type ComposerMenuEntry } from './menu-context';
import { ComposerMenuOption } from './menu-option';

export interface ComposerMenuListProps extends Omit<PartProps<'div'>, 'children'> {
  /** A function that returns a `ComposerMenuOption` for each entry, or the whole content. */
  children?: ReactNode | ((entry: ComposerMenuEntry) => ReactNode);
}

/** A menu's `listbox`. It is hidden while there are no entries. */
export const ComposerMenuList = forwardRef<HTMLDivElement, ComposerMenuListProps>(function ComposerMenuList(
  { children: given, ...props },
  forwardedRef,
) {
  const { state, wiring } = useMenuContext('<ComposerMenuList>');
  const ref = useRef<HTMLDivElement>(null);
  const reported = useReportedId(wiring.reportListId, useMergedRef(ref, forwardedRef));
  // A new query makes the first entry the active one.
  useLayoutEffect(() => void ref.current?.scrollTo?.({ top: 0 }), [state.query, state.isOpen]);
  const [draw, children] = typeof given === 'function' ? [given] : [undefined, given];
  const options = state.entries.map((entry) => (
    <Fragment key={entry.id}>{draw ? draw(entry) : <ComposerMenuOption entry={entry} />}</Fragment>
  ));
  return (
    <PartElement
      as="div"
      {...reported}
      slotName="menuList"
      layout="cf:min-h-0 cf:overflow-y-auto cf:overscroll-contain"
      look="cf:scroll-py-1 cf:p-1 cf:[scrollbar-width:thin]"
      role="listbox"
      aria-label={wiring.name}
      // Checkers want a scrolling region to be focusable. The keys of the field scroll it, and Tab never gets here.
      tabIndex={0}
      hidden={!options.length}
      {...props}
    >
      {withDefaultContent({ asChild: props.asChild, children }, options)}
    </PartElement>
  );
});
