'use client';
import { forwardRef, useState } from 'react';
import type { SourcePart } from '../../core/message';
import { focusContainer } from '../../internal/focus/focus';
import { safeUrl, targetOf } from '../../internal/text/safe-url';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { siteOf } from '../../internal/text/site-of';

const SHOWN_AT_FIRST = 4;

const LOOK = 'cf:flex cf:max-w-full cf:list-none cf:flex-wrap cf:gap-1.5';

const CHIP =
  'cf:flex cf:min-h-6 cf:max-w-full cf:items-center cf:gap-1.5 cf:rounded-control cf:border cf:border-border cf:bg-surface-raised cf:px-2 cf:text-xs cf:text-text cf:no-underline cf:[a]:text-primary-text cf:transition-colors cf:touch:min-h-8 cf:[a,button]:hover:bg-surface-hover';

export interface SourcesProps extends PartProps<'ol'> {
  /** The citations, in order. */
  sources: readonly Pick<SourcePart, 'url' | 'title' | 'excerpt'>[];
}

/** A reply's citations, numbered. It fetches nothing, not even an icon. */
export const Sources = forwardRef<HTMLOListElement, SourcesProps>(function Sources(
  { sources, ...props },
  ref,
) {
  const { slot } = useSlots(props.classNames);
  const t = useLabels();
  const [showAll, setShowAll] = useState(false);
  if (!sources.length) return null;
  // A button is not worth it to hide just one.
  const shown = showAll || sources.length <= SHOWN_AT_FIRST + 1 ? sources : sources.slice(0, SHOWN_AT_FIRST);

  const items = (
    <>
      <li aria-hidden {...part('cf:self-center cf:ps-1.5 cf:text-xs cf:text-text-muted')}>
        {t('sources')}
      </li>
      {shown.map(({ url, title, excerpt }, index) => {
        const href = safeUrl(url);
        const Element = href ? 'a' : 'span';
        return (
          <li key={index} {...part('cf:max-w-56 cf:min-w-0')}>
            <Element
              {...(href && { href, ...targetOf(href) })}
              title={[title, siteOf(href), excerpt].filter(Boolean).join('\n')}
              {...slot('source', CHIP)}
            >
              <span {...part('cf:text-text-muted cf:tabular-nums')}>
                {t('sourceNumber', { count: index + 1 })}
              </span>
              <span dir="auto" {...part('cf:truncate')}>
                {title || siteOf(href) || t('source')}
              </span>
            </Element>
          </li>
        );
      })}
      {shown !== sources && (
        <li {...part()}>
          <button
            type="button"
            aria-expanded={false}
            onClick={({ currentTarget }) => {
              focusContainer(currentTarget.closest<HTMLElement>('[data-confab="sources"]'));
              setShowAll(true);
            }}
            {...part(CHIP)}
          >
            {t('sourcesMore', { count: sources.length - shown.length })}
          </button>
        </li>
      )}
    </>
  );
  return (
    <PartElement ref={ref} as="ol" slotName="sources" look={LOOK} aria-label={t('sources')} {...props}>
      {withDefaultContent(props, items)}
    </PartElement>
  );
});
