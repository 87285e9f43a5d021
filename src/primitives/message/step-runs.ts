import type { Part } from '../../core/message';
import { isPlan } from '../../core/tools/is-plan';
import { isStep } from './folding';

/** Each run of reasoning and calls, under the index of its first part. A plan does not end a run, and is part of it. */
export function findRuns(parts: readonly Part[], isSkipped: (part: Part) => boolean): Map<number, Part[]> {
  const runs = new Map<number, Part[]>();
  let run: Part[] | undefined;
  parts.forEach((part, index) => {
    if (isSkipped(part)) return;
    if (!run && isStep(part)) runs.set(index, (run = []));
    if (isStep(part) || (part.type === 'component' && isPlan(part))) run?.push(part);
    else run = undefined;
  });
  return runs;
}
