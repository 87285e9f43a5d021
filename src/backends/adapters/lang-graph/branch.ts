import { isTool } from '../../../core/history';
import type { Message } from '../../../core/message';
import { filesOf } from '../../shared/files';
import { hash } from '../../shared/hash';
import { continuedReply, stored } from '../../shared/history';
import { compare } from './compare';
import type { ServerThread } from './server';
import type { RunData, ThreadState } from './types';
import { isStandIn, toGraphMessages } from './write';

export const runDataOf = (message: Message | undefined) => stored<RunData>(message, 'langGraph');

/** Item `n` stands for the first `n` messages. It changes if the app rewrites or removes one of them. */
export function fingerprints(messages: readonly Message[]): string[] {
  const hashes = [''];
  for (const message of messages) {
    const files = filesOf(message).filter(({ url }) => url).length;
    hashes.push(hash(`${hashes.at(-1)} ${message.role} ${files} ${message.content}`));
  }
  return hashes;
}

/** The last reply that the server holds as the chat does, with all that came before it. */
function lastAgreed(messages: readonly Message[]) {
  const hashes = fingerprints(messages);
  const index = messages.findLastIndex((message, at) => {
    const { historyHash, end } = runDataOf(message);
    return (
      message.status === 'complete' && historyHash === hashes[at] && end?.textHash === hash(message.content)
    );
  });
  return { index, messageId: runDataOf(messages[index]).end?.messageId };
}

/** The graph starts again from its first node, so its input must end in a question or in tool results. */
function upToLastCall(messages: readonly Message[]): readonly Message[] {
  const reply = continuedReply(messages);
  return messages.flatMap((message) => {
    if (message !== reply) return message;
    const end = reply.parts.findLastIndex((part) => isTool(part) && !isStandIn(part));
    return end < 0 ? [] : { ...reply, parts: reply.parts.slice(0, end + 1) };
  });
}

/**
 * Where a run starts, and the input that gives the graph the branch that the user sees. The messages up to the
 * last agreed reply are left as the graph has them, since it may have summarised them or added its own.
 */
export async function syncBranch(thread: ServerThread, history: readonly Message[], latest?: ThreadState) {
  const messages = upToLastCall(history);
  const agreed = lastAgreed(messages);

  async function planFrom(state: ThreadState | undefined) {
    const held = state?.messages ?? [];
    const start = agreed.messageId ? held.findIndex(({ id }) => id === agreed.messageId) + 1 : 0;
    const wanted = await toGraphMessages(start ? messages.slice(agreed.index + 1) : messages);
    const hasAgreed = start > 0 || agreed.index < 0;
    return { checkpointId: state?.checkpointId, hasAgreed, ...compare(held, start, wanted) };
  }

  if (!latest) return planFrom(undefined);
  // New input discards what an unfinished step wrote. Read by its id, a checkpoint comes without that.
  const plan = await planFrom(latest.tasks.length ? await thread.at(latest.checkpointId) : latest);
  const { hasAgreed, kept, removed } = plan;
  const endsInReply = kept.length > 0 && kept.at(-1)?.type !== 'human';
  const isSameBranch = endsInReply
    ? !removed.some(({ type }) => type === 'human')
    : !removed.length && !latest.tasks.length;
  if (hasAgreed && isSameBranch) return plan;

  // Going back to a checkpoint also takes back the rest of the graph's state.
  const checkpointId = messages.map((message) => runDataOf(message).checkpointId).findLast(Boolean);
  const fork = await (checkpointId ? thread.at(checkpointId) : thread.first());
  return fork ? planFrom(fork) : plan;
}
