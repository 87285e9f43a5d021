// What the actions that change one message need.
import type { MessageChanges } from '../contract';
import { isDevelopment, warn } from '../dev';
import { CHANGE_NAMES, findBadChange } from '../live-event';
import { holds } from '../live/tree';
import type { Message, MessageInput } from '../message';
import { isRecord } from '../message-fields';
import type { Tree } from './thread-storage';
import type { ChatState } from './types';

export function checkUpdate(tree: Tree, id: string, changes: MessageChanges): void {
  if (!holds(tree, id)) throw new RangeError(`The open thread has no message with the id "${id}".`);
  if (!isRecord(changes) || Object.keys(changes).some((name) => !CHANGE_NAMES.includes(name)))
    throw new TypeError(
      `updateMessage takes an object with any of: ${CHANGE_NAMES.join(', ')}. Put data of your own in metadata.`,
    );
  const bad = findBadChange(changes);
  if (bad) throw new TypeError(`updateMessage needs \`${bad}\` in the form that a message has it.`);
}

/** A copy of a message with only new `content` would go on showing its old `parts`. */
export function warnOfStaleParts(shown: readonly Message[], next: readonly MessageInput[]): void {
  if (!isDevelopment()) return;
  const contents = new Map(shown.map(({ parts, content }): [unknown, string] => [parts, content]));
  if (next.some(({ parts, content }) => content && (contents.get(parts) ?? content) !== content))
    warn('A message has new `content` but its old `parts`, which win. Use updateMessage(id, { content }).');
}

export function withEditDraft(drafts: ChatState['editDrafts'], id: string, text: string | undefined) {
  if (text !== undefined) return { ...drafts, [id]: text };
  return Object.fromEntries(Object.entries(drafts).filter(([other]) => other !== id));
}
