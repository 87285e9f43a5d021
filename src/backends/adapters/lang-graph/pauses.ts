import { isTool } from '../../../core/history';
import type { Message, ToolPart } from '../../../core/message';
import { answerTo, cardsOf, takesNo, type OpenCall } from '../../shared/graph-interrupts';
import { runDataOf } from './branch';
import type { ServerThread } from './server';
import type { Pause, ThreadState } from './types';
import { isStandIn } from './write';

/** What the graph waits for. A breakpoint asks about the open calls or, with none, about the next nodes. */
export function pausesIn({ checkpointId, tasks }: ThreadState, openCalls: readonly OpenCall[] = []): Pause[] {
  // A node that has finished still lists the interrupt that it was answered for.
  const unfinished = tasks.filter(({ result }) => !Object.keys(result ?? {}).length);
  const interrupts = unfinished.flatMap((task) => task.interrupts ?? []);
  if (interrupts.length || !unfinished.length) return interrupts;
  const actionRequests = openCalls.map(({ id, name, input }) => ({ toolCallId: id, name, args: input }));
  const value = openCalls.length
    ? { actionRequests }
    : { next: unfinished.map(({ name }) => name).join(', ') };
  return [{ id: checkpointId, value, isBreakpoint: true }];
}

const isYes = (card: ToolPart | undefined) => card?.approval?.approved === true;

/** The user's answers to the cards of `reply`, if it has just been waiting for them. */
export function answersIn(reply: Message | undefined) {
  const { pauses = [], checkpointId } = runDataOf(reply);
  const calls = reply?.parts.filter(isTool) ?? [];
  const cards = pauses.flatMap((pause) => cardsOf(pause, calls));
  // On Retry, a yes may already have reached the server. Sending it again could run its call twice.
  if (!checkpointId || !cards.length || cards.some((card) => !card || card.state === 'interrupted')) return;
  const sendable = pauses.filter(
    (pause) => cardsOf(pause, calls).every(isYes) || (!pause.isBreakpoint && takesNo(pause)),
  );
  const resume = Object.fromEntries(sendable.map((pause) => [pause.id, answerTo(pause, calls)]));
  return {
    ids: Object.keys(resume),
    /** The user said no where the graph takes none, and no call needs a result. */
    endsReply: !sendable.length && cards.every((card) => card && isStandIn(card)),

    /** The fields of a run that goes on with the answers, if the server is still waiting for them. */
    async toRun(thread: ServerThread, latest: ThreadState | undefined) {
      if (!sendable.length || !latest) return undefined;
      const isLatest = latest.checkpointId === checkpointId;
      const state = isLatest ? latest : await thread.at(checkpointId);
      const waiting = state ? pausesIn(state) : [];
      if (!sendable.every(({ id }) => waiting.some((pause) => pause.id === id))) return undefined;
      return {
        ...(sendable[0]?.isBreakpoint ? { input: null } : { input: undefined, command: { resume } }),
        checkpoint_id: isLatest ? undefined : checkpointId,
      };
    },
  };
}
