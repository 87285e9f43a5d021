import { describeThrown, type ChatError } from '../../core/errors';
import type { ChatHost } from '../runtime';

const fileErrorListeners = new Set<(error: unknown, name: string) => void>();

/** The linker calls this when a late file fails, whichever part of the chat asked for it. */
export function onFileError(error: unknown, name: string): void {
  for (const listener of fileErrorListeners) listener(error, name);
}

/** Turns failures into `error` events. A file gives one, however often it fails and by whichever routes. */
export function createErrorReporter({ emit, signal }: ChatHost) {
  const reported = new WeakSet<object>();
  const failedFiles = new Set<string>();

  function reportSetupError(thrown: unknown) {
    if (signal.aborted || reported.has(thrown as object)) return;
    if (thrown instanceof Error) reported.add(thrown);
    emit('error', { code: 'setup', message: describeThrown(thrown) });
  }

  function reportFileError(error: unknown, name: string) {
    if (failedFiles.has(name)) reported.add(error as object);
    else reportSetupError(error);
    failedFiles.add(name);
  }

  return {
    reportSetupError,
    reportChatError({ code, message, status, cause }: ChatError) {
      if (!reported.has(cause as object)) emit('error', { code, message, status });
    },
    watchFiles() {
      fileErrorListeners.add(reportFileError);
      signal.addEventListener('abort', () => fileErrorListeners.delete(reportFileError));
    },
  };
}
