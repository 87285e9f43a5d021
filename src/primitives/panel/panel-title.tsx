'use client';
import { forwardRef, useId, useRef, useState } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useRegistration } from '../../internal/hooks/use-registry';
import { useLabels } from '../../react/hooks/use-labels';
import { usePanelContext, type OptionalPanel } from './use-panel';

export interface PanelTitleProps extends PartProps<'h2'>, OptionalPanel {}

/** The heading that names a `Panel`, `Dock` or `BottomBar`. With `optional`, it is a plain heading outside one. */
export const PanelTitle = forwardRef<HTMLHeadingElement, PanelTitleProps>(function PanelTitle(
  { optional, children, ...props },
  forwardedRef,
) {
  const panel = usePanelContext('<PanelTitle>', optional);
  const t = useLabels();
  const ref = useRef<HTMLHeadingElement>(null);
  const ownId = useId();
  // Read from the element, since with `asChild` the child's own id wins.
  const [id, setId] = useState<string>();
  useLayoutEffect(() => setId(ref.current?.id), [props.id, children]);
  useRegistration(panel?.registerTitle, id);
  return (
    <PartElement
      as="h2"
      ref={useMergedRef(ref, forwardedRef)}
      slotName="headerTitle"
      look="cf:line-clamp-2 cf:wrap-anywhere cf:text-md cf:font-semibold"
      {...props}
      id={props.id ?? ownId}
    >
      {children ?? t('title')}
    </PartElement>
  );
});
