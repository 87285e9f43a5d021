import type { MessageInput } from '../../core/message';
import { keyAt } from './window';

/** How far from the end a message can be news. */
const REACH = 20;

export const statusOf = (message?: MessageInput) =>
  message?.role === 'assistant' ? (message.status ?? 'complete') : undefined;

function tailOf(messages: readonly MessageInput[]) {
  const from = Math.max(0, messages.length - REACH);
  return messages.slice(from).map((message, offset) => ({ message, key: keyAt(messages, from + offset) }));
}

/** The first message's key, once there are several. */
const threadOf = (messages: readonly MessageInput[]) =>
  messages.length > 1 ? keyAt(messages, 0) : undefined;

function findChanged(before: readonly MessageInput[], now: readonly MessageInput[]): readonly MessageInput[] {
  const seen = new Map(tailOf(before).map(({ key, message }) => [key, statusOf(message)]));
  const tail = tailOf(now);
  const lastSeen = keyAt(before, before.length - 1);
  // The end was replaced. Another version of a reply is news, and another thread is not.
  if (!tail.some(({ key }) => key === lastSeen))
    return threadOf(before) === threadOf(now) || lastSeen === threadOf(now) ? now.slice(-1) : [];
  return tail
    .slice(tail.findIndex(({ key }) => seen.has(key)))
    .filter(({ key, message }) => {
      if (!seen.has(key)) return true;
      const status = statusOf(message);
      return seen.get(key) !== status && (message === now.at(-1) || status === 'complete');
    })
    .map(({ message }) => message);
}

/** The replies that have arrived or ended between two states of a list. */
export const findNews = (before: readonly MessageInput[], now: readonly MessageInput[]) =>
  findChanged(before, now).filter(
    (message) => message.role === 'assistant' && message.status !== 'streaming',
  );
