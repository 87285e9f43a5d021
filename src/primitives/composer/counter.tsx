'use client';
import { cx } from 'class-variance-authority';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';

export function Counter({ id, count, max }: { id: string; count: number; max: number }) {
  const { slot } = useSlots();
  const t = useLabels();
  const isOver = count > max;
  return (
    <div
      id={id}
      data-state={isOver ? 'over' : 'near'}
      {...slot(
        'counter',
        cx(
          'cf:col-span-full cf:flex cf:justify-between cf:gap-2 cf:px-2.5 cf:pt-1 cf:pb-0.5 cf:text-xs cf:tabular-nums',
          isOver ? 'cf:text-danger' : 'cf:text-text-muted',
        ),
      )}
    >
      <span {...part()}>{isOver && t('tooLong', { count: count - max })}</span>
      <span dir="ltr" {...part()}>
        {t('counter', { count, max })}
      </span>
      {/* Worded without the count, so that it is spoken once and not for every key. */}
      {isOver && (
        <span role="alert" {...part('cf:sr-only')}>
          {t('tooLongAlert', { max })}
        </span>
      )}
    </div>
  );
}
