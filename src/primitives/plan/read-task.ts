import { warn } from '../../core/dev';
import { toText } from '../../internal/text/json-text';
import type { Task, TaskState } from './context';

const STATES: readonly TaskState[] = ['pending', 'running', 'done', 'failed', 'skipped'];

/** Tasks come from a model, so one of another shape is shown as text and is not dropped. */
export function readTask(given: unknown): Task {
  const { title, state, detail } = Object(given) as Record<string, unknown>;
  const known = STATES.find((each) => each === state);
  if (state != null && !known)
    warn(
      `A task's state, ${toText(state, 0)}, is unknown, so it shows as pending. Use one of: ${STATES.join(', ')}.`,
    );
  return {
    title: toText(title ?? given, 0),
    state: known ?? 'pending',
    detail: typeof detail === 'string' ? detail : undefined,
  };
}
