import type { Chunk } from '../../../core/chunk';
import type { ToolPart, Usage } from '../../../core/message';
import { cutOff, reportedError } from '../../transport/http/errors';
import { createContentReader } from './content';
import { isCall, resultChunk } from './entries';
import { patched } from './patch';
import { fromSnapshot, wasSent } from './snapshot';
import { createTranscript } from './transcript';
import type { AgentEvent, Interrupt, RunData, WireMessage } from './types';

export interface RunStart {
  state: unknown;
  /** The messages in the request. */
  sent: readonly WireMessage[];
  /** The calls whose interrupts the request answers. */
  resumed: readonly ToolPart[];
  /** Those of them that the user approved. */
  allowed: readonly ToolPart[];
  isComponentName: (name: string) => boolean;
}

const runDataChunk = (agUi: RunData): Chunk => ({ type: 'metadata', providerData: { agUi } });

/** An interrupt with no tool call gets one, named after its reason, so that a form can be registered for it. */
function* askUser(interrupt: Interrupt, unclaimed: Set<string | undefined>): Generator<Chunk> {
  const { id: approvalId, toolCallId, reason = 'interrupt', message, responseSchema, metadata } = interrupt;
  const id = (unclaimed.delete(toolCallId) && toolCallId) || approvalId;
  if (id !== toolCallId) {
    const input = { message, responseSchema, metadata };
    yield {
      type: 'tool-call',
      id,
      name: reason,
      input,
      remote: true,
      providerData: { agUi: { standIn: true } },
    };
  }
  yield { type: 'tool-approval', id, approvalId, message };
}

export async function* readRun(events: AsyncIterable<AgentEvent>, start: RunStart): AsyncGenerator<Chunk> {
  const { sent, resumed, isComponentName } = start;
  const transcript = createTranscript();
  const content = createContentReader(transcript, isComponentName);
  const unanswered = new Set(start.allowed);
  let { state } = start;
  let usage: Usage | undefined;
  let outcome: AgentEvent['outcome'];
  let hasEvents = false;

  function answered(id: string | undefined) {
    const call = [...unanswered].find((call) => call.id === id);
    return Boolean(call && unanswered.delete(call));
  }

  for await (const event of events) {
    if (event.type === 'RUN_ERROR') throw reportedError(event);
    // The server has the answers now, so they must not be sent again.
    if (!hasEvents) yield runDataChunk({ state, interrupts: [] });
    hasEvents = true;

    if (event.type === 'RUN_STARTED') {
      // Another run in one response: those before it may have been a replay of the history.
      if (outcome) yield* transcript.revise(transcript.all().filter((entry) => !wasSent(entry, sent)));
      outcome = undefined;
    } else if (event.type === 'RUN_FINISHED') {
      outcome = event.outcome ?? {};
      yield* content.endCalls();
      for (const { inputTokens = 0, outputTokens = 0 } of event.usage ?? []) {
        usage = {
          inputTokens: (usage?.inputTokens ?? 0) + inputTokens,
          outputTokens: (usage?.outputTokens ?? 0) + outputTokens,
        };
      }
    } else if (event.type === 'STATE_SNAPSHOT' || event.type === 'STATE_DELTA') {
      state = event.type === 'STATE_DELTA' ? patched(state, event.delta, 'state') : event.snapshot;
      yield runDataChunk({ state, interrupts: [] });
    } else if (event.type === 'MESSAGES_SNAPSHOT' && event.messages) {
      yield* transcript.revise(fromSnapshot(event.messages, transcript.all(), sent, isComponentName));
      for (const { id, toolCallId = '', content, error } of event.messages) {
        if (answered(toolCallId)) yield resultChunk(toolCallId, { messageId: id, content, error });
      }
    } else {
      if (event.type === 'TOOL_CALL_RESULT') answered(event.toolCallId);
      yield* content.read(event);
    }
  }
  if (!outcome) throw cutOff();

  const interrupts = (outcome.type === 'interrupt' && outcome.interrupts) || [];
  const { pendingToolCallIds: pending = [] } = outcome;
  const cancelled = outcome.type === 'cancelled';
  // A call that the agent runs itself must not run in the app, even if the app has a tool of that name.
  const runsOnAgent = (id: string) => cancelled || (pending.length > 0 && !pending.includes(id));
  yield* transcript.revise(
    transcript
      .all()
      .map((entry) =>
        isCall(entry) && !entry.result && runsOnAgent(entry.id) ? { ...entry, remote: true } : entry,
      ),
  );
  // An agent may send no result for an approved call.
  for (const { id, output } of cancelled ? [] : unanswered) yield { type: 'tool-result', id, output };
  const unclaimed = new Set([...transcript.calls(), ...resumed].map(({ id }) => id));
  for (const interrupt of interrupts) yield* askUser(interrupt, unclaimed);
  if (interrupts.length) yield runDataChunk({ state, interrupts });

  const waits = interrupts.length > 0 || transcript.calls().some((call) => !call.result && !call.remote);
  yield { type: 'finish', reason: cancelled ? 'other' : waits ? 'tool-calls' : 'stop', usage };
}
