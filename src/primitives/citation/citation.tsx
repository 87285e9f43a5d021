'use client';
import { forwardRef } from 'react';
import { composeHandlers } from '../../internal/hooks/parts';
import { lazyModule } from '../../internal/late-loading/lazy-module';
import { useLazy } from '../../internal/late-loading/use-lazy';
import { siteOf } from '../../internal/text/site-of';
import { CitationMark, type CitationMarkProps } from './mark';
import { CitationRoot, type CitationOptions } from './root';

const cardCode = lazyModule('the card of a citation', 'CitationCard', () => import('./card'));

export interface CitationProps extends CitationOptions, CitationMarkProps {}

/** A small numbered mark, a `button`, that shows its source on hover, focus or tap. It fetches nothing from the source's site. */
export const Citation = forwardRef<HTMLButtonElement, CitationProps>(function Citation(
  { source, number, defaultOpen, classNames, ...props },
  ref,
) {
  const { loaded, failed, retry } = useLazy(cardCode);
  // Without the card, the browser's own tooltip says as much.
  const title = failed
    ? [source.title, siteOf(source.url), source.excerpt].filter(Boolean).join('\n')
    : undefined;
  return (
    <CitationRoot {...{ source, number, defaultOpen, classNames }}>
      <CitationMark ref={ref} title={title} {...props} onClick={composeHandlers(props.onClick, retry)} />
      {loaded && <loaded.CitationCard />}
    </CitationRoot>
  );
});
