import { describeThrown } from '../errors';
import { createUuid } from '../id';
import type { ChatOptions } from './types';

/** The id for a new thread. A fault in the host's function must not stop a reset, or join two threads. */
export function newThreadId(create: ChatOptions['createThreadId'], current?: string): string {
  try {
    const id: unknown = (create ?? createUuid)();
    if (typeof id === 'string' && id && id !== current) return id;
    throw new TypeError('It must return a new string each time.');
  } catch (thrown) {
    console.error(`[confab] createThreadId failed, so the thread has a UUID. ${describeThrown(thrown)}`);
    return createUuid();
  }
}
