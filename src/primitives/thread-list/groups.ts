import type { Translate } from '../../react/hooks/use-labels';
import type { ThreadSummary } from '../../threads/stores/types';

const RECENT = [
  [0, 'today'],
  [1, 'yesterday'],
  [7, 'lastWeek'],
  [30, 'lastMonth'],
] as const;

/** Sorts threads under headings, by the reader's own calendar days. */
export function groupByDate(
  threads: readonly ThreadSummary[],
  t: Translate,
  locale: string,
  now = new Date(),
): [string, ThreadSummary[]][] {
  // Counted on the calendar, since a day is not always 24 hours long.
  const starts = RECENT.map(([days, label]) => ({
    from: new Date(now.getFullYear(), now.getMonth(), now.getDate() - days).getTime(),
    label,
  }));
  const months = new Intl.DateTimeFormat(locale, { month: 'long', year: 'numeric' });
  const groups = new Map<string, ThreadSummary[]>();
  for (const thread of threads) {
    const recent = starts.find(({ from }) => thread.updatedAt >= from);
    const heading = recent ? t(recent.label) : months.format(thread.updatedAt);
    groups.set(heading, [...(groups.get(heading) ?? []), thread]);
  }
  return [...groups];
}
