'use client';
import { forwardRef, useEffect, useRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useLatest } from '../../internal/hooks/use-latest';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useCitationRoot } from './context';
import { CitationExcerpt, CitationSite, CitationTitle } from './details';
import { showCard } from './show-card';

const LOOK =
  'cf:w-max cf:max-w-72 cf:rounded-card cf:border cf:border-border cf:bg-surface-raised cf:p-3 cf:text-start cf:text-sm cf:font-normal cf:text-text cf:shadow-raised cf:open:flex cf:flex-col cf:gap-1';

export type CitationCardProps = PartProps<'span'>;

/** The source's site, title and excerpt, in a `span` that is a popover. It exists only while open, and Esc closes it. */
export const CitationCard = forwardRef<HTMLSpanElement, CitationCardProps>(
  function CitationCard(props, forwardedRef) {
    const { open, close, cardId, root } = useCitationRoot('<CitationCard>');
    const card = useRef<HTMLSpanElement>(null);
    const ref = useMergedRef(card, forwardedRef);
    const latestClose = useLatest(close);
    useEffect(() => {
      if (!open || !card.current || !root.current) return undefined;
      return showCard(card.current, root.current, () => latestClose.current());
    }, [open, root, latestClose]);
    if (!open) return null;
    return (
      <PartElement
        ref={ref}
        as="span"
        slotName="citationCard"
        id={cardId}
        role="note"
        popover="manual"
        // It is not part of the reply's text, so it is not copied, selected or announced with it.
        data-confab-chrome=""
        layout="cf:inset-auto cf:m-0 cf:whitespace-normal cf:select-none"
        look={LOOK}
        {...props}
        // Safari gives a pressed link no focus, so the mark would lose it and close the card before the click.
        onMouseDown={composeHandlers(props.onMouseDown, (event) => event.preventDefault())}
      >
        {withDefaultContent(
          props,
          <>
            <CitationSite />
            <CitationTitle />
            <CitationExcerpt />
          </>,
        )}
      </PartElement>
    );
  },
);
