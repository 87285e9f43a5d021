'use client';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { buttonStyles } from '../elements/button-styles';
import { useFocusHandoff } from '../focus/focus';
import type { LazyState } from './use-lazy';

interface LoadNoticeProps {
  /** It shows while any of these has failed, and its button tries those again. */
  views: readonly Omit<LazyState<unknown>, 'loaded'>[];
  /** For its margins. */
  className?: string;
}

/** Says that a view did not load, and offers another try. */
export function LoadNotice({ views, className = '' }: LoadNoticeProps) {
  const t = useLabels();
  const ref = useFocusHandoff<HTMLDivElement>();
  const failed = views.filter((view) => view.failed);
  if (!failed.length) return null;
  const isRetrying = failed.some((view) => view.isRetrying);
  return (
    <div
      ref={ref}
      data-confab-chrome=""
      {...part(
        `cf:flex cf:flex-wrap cf:items-center cf:justify-center cf:gap-x-1 cf:text-center cf:text-xs cf:text-text-muted ${className}`,
      )}
    >
      <span role="alert" {...part()}>
        {t('viewLoadFailed')}
      </span>
      <button
        type="button"
        aria-busy={isRetrying || undefined}
        onClick={() => failed.forEach((view) => view.retry())}
        {...part(buttonStyles({ tone: isRetrying ? 'waiting' : 'link', size: 'sm' }))}
      >
        {t('tryAgain')}
      </button>
    </div>
  );
}
