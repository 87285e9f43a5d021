import type { MessageInput } from '../../core/message';
import { indexOf, keyAt, type Key } from './window';

/** What is remembered of a thread's end, to tell later what the user has done. */
export interface ThreadEnd {
  /** The newest user message. */
  question?: Key;
  newest?: Key;
  status?: MessageInput['status'];
}

export function endOf(messages: readonly MessageInput[]): ThreadEnd {
  const question = messages.findLastIndex(({ role }) => role === 'user');
  return {
    question: question < 0 ? undefined : keyAt(messages, question),
    newest: messages.length ? keyAt(messages, messages.length - 1) : undefined,
    status: messages.at(-1)?.status,
  };
}

export const isSameEnd = (one: ThreadEnd, other: ThreadEnd) =>
  one.question === other.question && one.newest === other.newest && one.status === other.status;

/** The newest question has no reply yet, or one that is being written. */
export const isAnswering = ({ question, newest, status }: ThreadEnd) =>
  question !== undefined && (question === newest || status === 'streaming');

/** The user has sent or edited a message. Showing another branch also changes the question, but with its reply. */
export const isSent = (before: ThreadEnd, now: ThreadEnd) =>
  now.question !== before.question && isAnswering(now);

/** A turn has begun in another way: a reply is being written again, or a question came with its whole reply. */
export function isOtherTurn(before: ThreadEnd, now: ThreadEnd, messages: readonly MessageInput[]): boolean {
  if (now.question === undefined || isSameEnd(before, now)) return false;
  const isKept = indexOf(messages, before.newest) >= 0;
  if (now.question !== before.question) return isKept;
  if (!isAnswering(now) || before.status === 'streaming') return false;
  // A reply that goes on after an approval is still the same turn.
  const isRestarted =
    now.newest === before.newest && now.status === 'streaming' && before.status !== 'paused';
  return !isKept || isRestarted;
}

/** Changes when anything is added to the thread. */
export function lengthMark(messages: readonly MessageInput[]): string {
  const newest = messages.at(-1);
  return [keyAt(messages, messages.length - 1), newest?.content?.length, newest?.parts?.length].join();
}
