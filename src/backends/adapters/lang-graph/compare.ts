import { callIdsIn, resultsAfter, textIn } from './content';
import type { GraphMessage } from './types';

const remove = (id: string | undefined): GraphMessage => ({ type: 'remove', id, content: '' });

const isSame = (a: GraphMessage, b: GraphMessage) =>
  a.id === b.id && textIn(a) === textIn(b) && String(callIdsIn(a).sort()) === String(callIdsIn(b).sort());

/** The server's copies of `wanted`, up to the first one that it lacks. */
function findCopies(held: readonly GraphMessage[], wanted: readonly GraphMessage[]): Set<GraphMessage> {
  const copies = new Set<GraphMessage>();
  let at = -1;
  for (const message of wanted) {
    const isResult = message.type === 'tool';
    if (!isResult) at = held.findIndex((copy, index) => index > at && isSame(copy, message));
    const copy = isResult
      ? resultsAfter(held, at).find((result) => result.tool_call_id === message.tool_call_id)
      : held[at];
    if (!copy) break;
    copies.add(copy);
  }
  return copies;
}

/**
 * The update that leaves `messages` with `wanted` after their first `start`. The server's own copies are kept
 * where they match, since they hold what the chat does not, such as signatures.
 */
export function compare(messages: readonly GraphMessage[], start: number, wanted: readonly GraphMessage[]) {
  const held = messages.slice(start);
  const copies = findCopies(held, wanted);
  const kept = held.filter((message) => copies.has(message));
  const removed = held.filter((message) => !copies.has(message));
  const added = wanted.slice(kept.length);
  // The reducer puts a message whose id it knows in the old one's place, which may be the wrong place.
  const update = added.some(({ id }) => messages.some((message) => message.id === id))
    ? [remove('__remove_all__'), ...messages.slice(0, start), ...kept, ...added]
    : [...removed.map(({ id }) => remove(id)), ...added];
  return { kept, removed, update };
}
