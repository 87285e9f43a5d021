import { describeThrown, type ChatError } from '../../core/errors';
import type { ChatHost } from '../runtime';

const fileErrorListeners = new Set<(error: unknown) => void>();

/** The linker calls this when a late file fails, whichever part of the chat asked for it. */
export function onFileError(error: unknown): void {
  for (const listener of fileErrorListeners) listener(error);
}

/** Turns failures into `error` events. A file's failure can arrive by several routes, and gives one event. */
export function createErrorReporter({ emit, signal }: ChatHost) {
  const reported = new WeakSet<object>();

  function reportSetupError(thrown: unknown) {
    if (signal.aborted || reported.has(thrown as object)) return;
    if (thrown instanceof Error) reported.add(thrown);
    emit('error', { code: 'setup', message: describeThrown(thrown) });
  }

  return {
    reportSetupError,
    reportChatError({ code, message, status, cause }: ChatError) {
      if (!reported.has(cause as object)) emit('error', { code, message, status });
    },
    watchFiles() {
      fileErrorListeners.add(reportSetupError);
      signal.addEventListener('abort', () => fileErrorListeners.delete(reportSetupError));
    },
  };
}
