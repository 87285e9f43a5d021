import type { Message } from '../../../core/message';
import { runDataOf } from './branch';
import { lacksResult } from './content';
import type { ThreadState } from './types';

/**
 * Whether Retry can go on from the step that did not finish. Starting at the first node would ask the user again,
 * and repeat what they have approved. A step that holds an answer or a call is not run twice.
 */
export function canRetryStep(reply: Message | undefined, historyHash: string, latest: ThreadState): boolean {
  const run = runDataOf(reply);
  const didNotEnd = !run.pauses && latest.tasks.length > 0;
  const isPastAnswer =
    latest.runId === run.runId || (run.isRetry && latest.checkpointId === run.checkpointId);
  return Boolean(
    run.answered?.length &&
    run.historyHash === historyHash &&
    didNotEnd &&
    isPastAnswer &&
    !latest.tasks.some(({ interrupts }) => interrupts?.length) &&
    !latest.messages.some(lacksResult),
  );
}
