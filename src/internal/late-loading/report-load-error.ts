import type { ChatHandle } from '../../core/chat/types';
import type { LoadError } from './lazy-module';

/** What each chat has been told is missing. */
const reported = new WeakMap<object, Set<string>>();
const NO_CHAT = {};

/** Tells the chat's `onError`, or else the console, once: however many views need the file, and however often they try. */
export function reportLoadError(chat: Pick<ChatHandle, 'reportError'> | undefined, error: LoadError): void {
  const subjects = reported.get(chat ?? NO_CHAT) ?? new Set();
  if (subjects.has(error.subject)) return;
  reported.set(chat ?? NO_CHAT, subjects.add(error.subject));
  if (chat) chat.reportError(error);
  else console.error('[confab]', error);
}
