import type { Message } from '../message';
import type { ThreadContent } from './thread-storage';

/** A server gives a reply an id of its own, and either side may hold only the start of its text. */
const isCopy = (ours: Message, theirs: Message) =>
  ours.role === theirs.role &&
  (ours.content === theirs.content ||
    (ours.role === 'assistant' &&
      ours.author?.name === theirs.author?.name &&
      (ours.content.startsWith(theirs.content) || theirs.content.startsWith(ours.content))));

/**
 * Adds the messages of a server's session that the thread lacks, each after the one that it follows.
 * Only `storedIds` can match by text: a message from this visit may just repeat an old one.
 */
export function mergeResumed(
  { messages, alternatives }: ThreadContent,
  resumed: readonly Message[],
  storedIds: ReadonlySet<string>,
): Message[] {
  const merged = [...messages];
  const offBranch = alternatives.map(({ message }) => message);
  let at = 0;
  for (const message of resumed) {
    const isSame = (ours: Message) =>
      ours.id === message.id || (storedIds.has(ours.id) && isCopy(ours, message));
    const byId = merged.findIndex(({ id }) => id === message.id);
    const index = byId >= 0 ? byId : merged.findIndex((ours, position) => position >= at && isSame(ours));
    const ours = merged[index];
    if (ours) at = index + 1;
    else if (!offBranch.some(isSame)) merged.splice(at++, 0, message);
    if (ours?.status === 'interrupted' && message.content.length > ours.content.length)
      merged[index] = { ...message, id: ours.id };
  }
  return merged;
}
