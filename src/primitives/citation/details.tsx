'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { safeUrl, targetOf } from '../../internal/text/safe-url';
import { useCitationRoot } from './context';

export type CitationTitleProps = PartProps<'a'>;
export type CitationSiteProps = PartProps<'span'>;
export type CitationExcerptProps = PartProps<'span'>;

/** The source's title: a link if its address is safe, or else a `span`. */
export const CitationTitle = forwardRef<HTMLAnchorElement, CitationTitleProps>(
  function CitationTitle(props, ref) {
    const { source, title } = useCitationRoot('<CitationTitle>');
    const href = safeUrl(source.url);
    return (
      <PartElement
        ref={ref}
        as={(href ? 'a' : 'span') as 'a'}
        slotName="citationTitle"
        look="cf:line-clamp-3 cf:shrink-0 cf:rounded-inline cf:font-medium cf:text-text cf:no-underline cf:[a]:text-primary-text cf:[a]:hover:underline"
        dir="auto"
        {...(href && { href, ...targetOf(href) })}
        {...props}
      >
        {withDefaultContent(props, title)}
      </PartElement>
    );
  },
);

/** The host of the source's address, in a `span`. It is left out if there is none, or if it stands in for the title. */
export const CitationSite = forwardRef<HTMLSpanElement, CitationSiteProps>(function CitationSite(props, ref) {
  const { site, title } = useCitationRoot('<CitationSite>');
  if (!site || site === title) return null;
  return (
    <PartElement ref={ref} as="span" slotName="citationSite" look="cf:text-xs cf:text-text-muted" {...props}>
      {withDefaultContent(props, site)}
    </PartElement>
  );
});

/** The passage that is cited, as plain text in a `span`. It is left out if there is none. */
export const CitationExcerpt = forwardRef<HTMLSpanElement, CitationExcerptProps>(
  function CitationExcerpt(props, ref) {
    const { excerpt } = useCitationRoot('<CitationExcerpt>').source;
    if (!excerpt) return null;
    return (
      <PartElement
        ref={ref}
        as="span"
        slotName="citationExcerpt"
        look="cf:line-clamp-6 cf:shrink-0 cf:text-text-muted"
        dir="auto"
        {...props}
      >
        {withDefaultContent(props, excerpt)}
      </PartElement>
    );
  },
);
