import { ChatError } from '../../../core/errors';
import { reportedError } from '../../transport/http/errors';

/** What a route sends when it has no `onError`. The catalogue says the same in the user's language. */
const SDK_DEFAULT = 'An error occurred.';
/** One line of at most 300 characters, and neither JSON nor markup. */
const SENTENCE = /^[^\s<{["].{0,299}$/;

/** The error for a route's `errorText`. A route chooses that text for the user, so it is shown. */
export function routeError(errorText: unknown, cause: unknown = errorText): ChatError {
  const { message, code, status } = reportedError(errorText);
  const text = typeof errorText === 'string' ? errorText.trim() : '';
  const publicMessage = text !== SDK_DEFAULT && SENTENCE.test(text) ? text : undefined;
  return new ChatError(message, { code, status, publicMessage, cause });
}
