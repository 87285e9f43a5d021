import type { Message } from '../message';
import type { Turn, TurnHost } from '../turn/turn';

/**
 * A new message stops the turn before it. If the server answers with `deferred`, that would keep a message
 * from a person. So such a turn goes on out of sight, and is stopped only if it starts to write a reply.
 */
export function createSparedTurns<TurnOptions>(host: TurnHost<TurnOptions>) {
  const spared = new Set<Turn<TurnOptions>>();
  /** Whether the last turn of a thread was deferred. */
  let last: { threadId: string; wasDeferred: boolean } | undefined;

  function discard(turn: Turn<TurnOptions>) {
    spared.delete(turn);
    turn.discard();
  }

  return {
    noteEnd(threadId: string, { parts, finishReason }: Message) {
      if (parts.length || finishReason)
        last = { threadId, wasDeferred: !parts.length && finishReason === 'deferred' };
    },

    /** Takes `turn` over if it may be deferred, and says whether it did. */
    take(turn: Turn<TurnOptions>, threadId: string): boolean {
      const { parts, finishReason } = turn.reply();
      // Over a live connection, the first turn may go either way.
      const isLikely = last?.threadId === threadId ? last.wasDeferred : host.options().sendMessage?.live;
      if (parts.length || !(finishReason === 'deferred' || isLikely)) return false;
      const messages = host.messages();
      spared.add(turn);
      turn.moveTo({
        ...host,
        messages: () => messages,
        sendOptions: (signal) => ({ ...host.sendOptions(signal), threadId }),
        publish: (reply) => void (reply.parts.length && discard(turn)),
        // If it fails, nothing is lost: the next turn carries the same message.
        ended: () => spared.delete(turn),
      });
      return true;
    },

    discardAll: () => spared.forEach(discard),
  };
}
