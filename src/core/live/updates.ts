import type { Tree } from '../chat/thread-storage';
import type { MessageChanges } from '../contract';
import { isSettled } from '../history';
import type { Message, Part } from '../message';
import { partsOf, textOf } from '../to-message';
import { mapMessages } from './tree';

export interface Update {
  changes: MessageChanges;
  /** Set when it first meets its message. A copy of that with a later time has had a later update, in another tab. */
  at?: number;
  /** A copy that was found to have these changes already, so that it is not compared again on each frame. */
  unchanged?: Message;
}

/** `later` on top of `earlier`. New text or parts outdate the other of the two. */
export function combineChanges(earlier: MessageChanges | undefined, later: MessageChanges): MessageChanges {
  return { ...earlier, ...(later.parts && { content: undefined }), ...later };
}

/** The new text takes the place of the first text part. Files and the like stay. */
function withText(parts: readonly Part[], text: string): readonly Part[] {
  if (textOf(parts) === text) return parts;
  const first = parts.findIndex(({ type }) => type === 'text');
  if (first < 0) return partsOf({ role: 'assistant', content: text, parts });
  return parts.flatMap((part, index): Part | [] =>
    part.type !== 'text' ? part : index === first ? { type: 'text', text, step: part.step } : [],
  );
}

function updated(message: Message, update: Update): Message {
  const { updatedAt = 0 } = message;
  // New text would hide what the turn goes on to write, so it is left until the reply ends.
  if (!isSettled(message) && ('content' in update.changes || 'parts' in update.changes)) return message;
  if ((update.at ?? Infinity) <= updatedAt || message === update.unchanged) return message;
  update.at ??= Math.max(Date.now(), updatedAt + 1);
  const { content, parts: given = message.parts, ...fields } = update.changes;
  const parts = content === undefined ? given : withText(given, content);
  const next = { ...message, ...fields, ...(parts !== message.parts && { parts, content: textOf(parts) }) };
  // A label would go on showing in place of the new text.
  if (next.content !== message.content) delete next.label;
  if (JSON.stringify(next) !== JSON.stringify(message)) return { ...next, updatedAt: update.at };
  return (update.unchanged = message);
}

export function withUpdates(tree: Tree, updates: ReadonlyMap<string, Update>): Tree {
  if (!updates.size) return tree;
  return mapMessages(tree, (message) => {
    const update = updates.get(message.id);
    return update ? updated(message, update) : message;
  });
}
