import type { Chunk } from '../../../core/chunk';
import { isTool } from '../../../core/history';
import type { Part } from '../../../core/message';
import { nestedIn } from '../../../core/nested-parts';
import { stored } from '../../shared/history';
import { resultChunk, type CallEntry, type CallResult, type Owner } from './entries';
import type { Transcript } from './transcript';
import type { AgentEvent, PartData } from './types';

/** Follows the subagents of a run. `earlier` is every part that the reply already has, at any depth. */
export function createSubagents(transcript: Transcript, earlier: readonly Part[]) {
  /** The call that each subagent's work goes under. One that was suspended may go on with no new start. */
  const parents = new Map<string | undefined, string>();
  const names = new Map<string, string>();
  for (const call of earlier.filter(isTool)) {
    for (const part of nestedIn(call)) parents.set(stored<PartData>(part, 'agUi').subagentRunId, call.id);
    if (stored<PartData>(call, 'agUi').standIn) parents.set(call.id, call.id);
  }
  parents.delete(undefined);

  const hasCall = (id: string) =>
    Boolean(transcript.find('call', id)) || earlier.some((part) => isTool(part) && part.id === id);

  function ownerOf(subagentRunId: string | undefined): Owner | undefined {
    const parentId = parents.get(subagentRunId);
    return subagentRunId && parentId ? { subagentRunId, parentId } : undefined;
  }

  /** A call that the server does not have, which shows the subagent itself. */
  const standIn = (id: string, input: object, owner?: Owner): CallEntry => ({
    kind: 'call',
    id,
    name: names.get(id) ?? 'subagent',
    text: JSON.stringify(input),
    ...{ ended: true, remote: true, standIn: true, owner },
  });

  function* settle(id: string, result: CallResult): Generator<Chunk> {
    const call = transcript.find('call', id);
    if (call) call.result = result;
    yield resultChunk(id, result);
  }

  return {
    ownerOf,
    *read(event: AgentEvent): Generator<Chunk> {
      const { type, subagentRunId: id, parentToolCallId: callId, description } = event;
      if (!id) return;
      if (type === 'SUBAGENT_STARTED') {
        if (event.name) names.set(id, event.name);
        if (parents.has(id)) return;
        parents.set(id, callId && hasCall(callId) ? callId : id);
        if (parents.get(id) === id)
          yield* transcript.add(standIn(id, { description }, ownerOf(event.parentSubagentRunId)));
      } else if (type === 'SUBAGENT_ERROR') {
        // A real call gets its own result from the agent, which may recover. So the failure goes inside it.
        if (!hasCall(id)) yield* transcript.add(standIn(id, {}, ownerOf(id)));
        yield* settle(id, { content: '', error: event.message || 'The subagent failed.' });
      } else if (parents.get(id) === id && event.outcome?.type !== 'suspended') {
        yield* settle(id, { content: event.result });
      }
    },
  };
}
