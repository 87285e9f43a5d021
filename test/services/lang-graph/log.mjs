import { EventEmitter, once } from 'node:events';
import { getConfig } from '@langchain/langgraph';

const logs = new Map();
const releases = new EventEmitter();
const currentThread = () => getConfig().configurable.thread_id;

/** What the graphs have done in a thread, for a test to read. */
export function logOf(threadId) {
  const empty = { prompts: [], refusals: [], failures: [], ran: [], contexts: [] };
  return logs.get(threadId) ?? logs.set(threadId, empty).get(threadId);
}

export const record = (list, item) => logOf(currentThread())[list].push(item);

export const waitForRelease = (signal) => once(releases, currentThread(), { signal });

/** Lets a thread's model or tool go on, and says whether one was waiting. */
export const release = (threadId) => releases.emit(threadId);
