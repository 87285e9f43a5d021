import { isOver, isTool } from '../../core/history';
import type { Part, ToolPart } from '../../core/message';
import { nestedIn } from '../../core/nested-parts';
import type { Translate } from '../../react/hooks/use-labels';

export const isUnderWay = (part: Part): part is ToolPart => isTool(part) && !isOver(part);

/** From the first step's start to the last one's end, so calls that ran side by side count once. */
export function durationOf(parts: readonly Part[]): number | undefined {
  const timings = parts.flatMap((part) => ('timing' in part && part.timing) || []);
  const duration =
    Math.max(...timings.map(({ end }) => end)) - Math.min(...timings.map(({ start }) => start));
  return Number.isFinite(duration) && duration >= 0 ? duration : undefined;
}

export function describeDuration(duration: number, t: Translate): string {
  const total = Math.max(1, Math.round(duration / 1000));
  const [minutes, seconds] = [Math.floor(total / 60), total % 60];
  return t('stepsDuration', {
    duration: t(minutes ? 'durationMinutes' : 'durationSeconds', { minutes, seconds }),
  });
}

/** The newest call that is under way, then the one inside it, and so on. */
export function currentCalls(parts: readonly Part[]): ToolPart[] {
  const call = parts.findLast(isUnderWay);
  return call ? [call, ...currentCalls(nestedIn(call))] : [];
}
