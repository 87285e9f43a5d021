'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { buttonStyles } from '../elements/button-styles';
import { useFocusHandoff } from '../focus/focus';
import { useMergedRef } from '../hooks/use-merged-ref';
import type { LazyState } from './use-lazy';

const noticeStyles = cva(
  'cf:flex cf:flex-wrap cf:items-center cf:justify-center cf:gap-x-1 cf:text-center cf:text-xs cf:text-text-muted',
  { variants: { fill: { true: 'cf:min-h-24 cf:flex-1 cf:content-center cf:p-4' } } },
);

export interface LoadNoticeProps extends Omit<ComponentPropsWithoutRef<'div'>, 'children'>, SlotProps {
  /** Results of `useLazyModule`. The notice shows while any has failed, and its button tries those again. */
  views: readonly Omit<LazyState<unknown>, 'loaded'>[];
  /** Fills the view's place, both while the view loads and after it fails. */
  fill?: boolean;
}

/** Says that a view did not load, and offers another try. */
export const LoadNotice = forwardRef<HTMLDivElement, LoadNoticeProps>(function LoadNotice(
  { views, fill, classNames, ...props },
  forwardedRef,
) {
  const { root } = useSlots(classNames);
  const t = useLabels();
  const ref = useMergedRef(useFocusHandoff<HTMLDivElement>(), forwardedRef);
  const failed = views.filter((view) => view.failed);
  const rootProps = root('loadNotice', noticeStyles({ fill }), props);
  if (!failed.length) return fill ? <div ref={forwardedRef} aria-busy {...rootProps} /> : null;
  const isRetrying = failed.some((view) => view.isRetrying);
  return (
    <div key="failed" ref={ref} data-confab-chrome="" {...rootProps}>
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
});
