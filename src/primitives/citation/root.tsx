'use client';
import { forwardRef, useId, useRef, useState, type PointerEvent } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { composeHandlers } from '../../internal/hooks/parts';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { siteOf } from '../../internal/text/site-of';
import { CitationContext, type Cause, type CitedSource } from './context';

/** A pointer that only passes over opens nothing. */
const OPEN_DELAY_MS = 120;
/** Long enough to cross from the mark to its card. */
const CLOSE_DELAY_MS = 250;

export interface CitationOptions {
  /** What is cited. Only a safe `url` becomes a link. */
  source: CitedSource;
  /** The source's place in the list under the reply, from 1. */
  number: number;
  /** Whether the card starts open. */
  defaultOpen?: boolean;
}

export interface CitationRootProps extends CitationOptions, PartProps<'span'> {}

/** Holds a `CitationMark` and its `CitationCard`, in a `span`. It opens the card while a mouse is over either. */
export const CitationRoot = forwardRef<HTMLSpanElement, CitationRootProps>(function CitationRoot(
  { source, number, defaultOpen, children, ...props },
  forwardedRef,
) {
  const t = useLabels();
  const cardId = useId();
  const root = useRef<HTMLSpanElement>(null);
  const ref = useMergedRef(root, forwardedRef);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [cause, setOwnCause] = useState<Cause | undefined>(defaultOpen ? 'press' : undefined);

  function setCause(next: Cause | undefined) {
    clearTimeout(timer.current);
    setOwnCause(next);
  }

  function onHover({ type, pointerType, buttons }: PointerEvent) {
    const isOver = type === 'pointerenter' || type === 'pointerover';
    // With a button down, the reader is selecting text.
    if (pointerType === 'touch' || (isOver && buttons)) return;
    clearTimeout(timer.current);
    timer.current = setTimeout(
      () => setOwnCause((now) => (now && now !== 'hover' ? now : isOver ? 'hover' : undefined)),
      isOver ? OPEN_DELAY_MS : CLOSE_DELAY_MS,
    );
  }

  const site = siteOf(source.url);
  const title = source.title || site || t('source');
  const close = () => setCause(undefined);
  return (
    <CitationContext.Provider
      value={{ source, number, title, site, open: Boolean(cause), close, cause, setCause, cardId, root }}
    >
      <PartElement
        ref={ref}
        as="span"
        data-confab-citation=""
        {...props}
        onPointerEnter={composeHandlers(props.onPointerEnter, onHover)}
        onPointerLeave={composeHandlers(props.onPointerLeave, onHover)}
        onBlur={composeHandlers(props.onBlur, ({ currentTarget, relatedTarget }) => {
          if (!currentTarget.contains(relatedTarget)) close();
        })}
      >
        {wrapContent(props.asChild, children, (content) => (
          <AppliedSettings classNames={props.classNames}>{content}</AppliedSettings>
        ))}
      </PartElement>
    </CitationContext.Provider>
  );
});
