import type { Chunk } from '../../../core/chunk';
import type { Part, ToolPart, Usage } from '../../../core/message';
import type { Declaration } from '../../../core/contract';
import { askAbout } from '../../shared/graph-interrupts';
import { stored } from '../../shared/history';
import { parseInput } from '../../shared/json';
import { cutOff, reportedError } from '../../transport/http/errors';
import { createContentReader } from './content';
import { isCall, resultChunk, type CallResult } from './entries';
import { fromCustomEvent, isFromGraph, REASON, toGraphInterrupt } from './lang-graph';
import { patched } from './patch';
import { afterQuestion, fromSnapshot, wasSent } from './snapshot';
import { createSubagents } from './subagents';
import { createTranscript } from './transcript';
import type { AgentEvent, Interrupt, PartData, RunData, StateData, WireMessage } from './types';

export interface RunStart {
  state: unknown;
  /** How the reply stores a state. */
  toStateData: (state: unknown) => StateData;
  /** The interrupts that the server may be waiting on. */
  open: Interrupt[];
  /** Told which interrupts it waits on from now. */
  onInterrupts: (interrupts: Interrupt[]) => void;
  /** The messages in the request. */
  sent: readonly WireMessage[];
  /** The parts that the reply already has, at any depth. */
  earlier: readonly Part[];
  /** The calls whose interrupts the request answers. */
  resumed: readonly ToolPart[];
  /** Those of them that the user approved. */
  allowed: readonly ToolPart[];
  tools: readonly Declaration[] | undefined;
  isComponentName: (name: string) => boolean;
}

const STAND_IN = { name: REASON, providerData: { agUi: { standIn: true } } };

/** An interrupt with no tool call gets one, named after its reason, so that a form can be registered for it. */
function* askUser(interrupt: Interrupt, unclaimed: Set<string | undefined>): Generator<Chunk> {
  const { id: approvalId, toolCallId, reason = 'interrupt', message, responseSchema, metadata } = interrupt;
  const id = (unclaimed.delete(toolCallId) && toolCallId) || approvalId;
  if (id !== toolCallId) {
    const input = { message, responseSchema, metadata };
    yield { type: 'tool-call', id, name: reason, input, remote: true, providerData: STAND_IN.providerData };
  }
  yield { type: 'tool-approval', id, approvalId, message };
}

export async function* readRun(
  events: AsyncIterable<AgentEvent>,
  start: RunStart,
): AsyncGenerator<Chunk, void> {
  const { sent, resumed, isComponentName } = start;
  const transcript = createTranscript();
  const content = createContentReader(transcript, isComponentName);
  const subagents = createSubagents(transcript, start.earlier);
  const readers = new Map<string, typeof content>();
  const unanswered = new Set(start.allowed);
  let { state } = start;
  let usage: Usage | undefined;
  let outcome: AgentEvent['outcome'];
  let hasEvents = false;
  let hasBegun = false;
  const customInterrupts: Interrupt[] = [];

  /** Each subagent has a reader of its own, since an event with no id continues that subagent's message. */
  function readContent(event: AgentEvent) {
    const owner = subagents.ownerOf(event.subagentRunId);
    if (!owner) return content.read(event);
    const reader =
      readers.get(owner.subagentRunId) ?? createContentReader(transcript, isComponentName, owner);
    readers.set(owner.subagentRunId, reader);
    return reader.read(event);
  }

  function record(data: Omit<RunData, keyof StateData>): Chunk {
    if (!data.hasFailed) start.onInterrupts(data.interrupts);
    return { type: 'metadata', providerData: { agUi: { ...start.toStateData(state), ...data } } };
  }

  /** The result of a call of an earlier run. What the agent says of one that was declined leaves it declined. */
  function resume(call: ToolPart, result: CallResult): Chunk {
    unanswered.delete(call);
    const providerData = { agUiResult: result };
    if (call.state === 'declined') return { type: 'tool-result', id: call.id, declined: true, providerData };
    return resultChunk(call.id, result);
  }

  for await (const event of events) {
    if (event.type === 'RUN_ERROR') {
      if (!hasBegun && start.open.length) yield record({ interrupts: start.open, hasFailed: true });
      throw reportedError(event);
    }
    // The server has the answers now, so they must not be sent again.
    if (!hasEvents) yield record({ interrupts: [] });
    hasEvents = true;
    hasBegun ||= event.type !== 'RUN_STARTED';

    if (event.type === 'RUN_STARTED') {
      // Another run in one response: those before it may have been a replay of the history.
      if (outcome) yield* transcript.revise(transcript.all().filter((entry) => !wasSent(entry, sent)));
      outcome = undefined;
      customInterrupts.length = 0;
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
      yield record({ interrupts: [] });
    } else if (event.type === 'MESSAGES_SNAPSHOT' && event.messages) {
      yield* transcript.revise(fromSnapshot(event.messages, transcript.all(), sent, isComponentName));
      // The snapshot has the id that the server knows a result by, which its event may not have had.
      for (const call of resumed.filter(({ id }) => !transcript.find('call', id))) {
        const result = afterQuestion(event.messages).findLast(({ toolCallId }) => toolCallId === call.id);
        if (result)
          yield resume(call, { messageId: result.id, content: result.content, error: result.error });
      }
    } else if (/^SUBAGENT_(STARTED|FINISHED|ERROR)$/.test(event.type)) {
      yield* subagents.read(event);
    } else if (event.type === 'TOOL_CALL_RESULT') {
      const call = resumed.find(({ id }) => id === event.toolCallId);
      if (call) unanswered.delete(call);
      if (!call || transcript.find('call', call.id)) yield* readContent(event);
      else yield resume(call, { messageId: event.messageId, content: event.content });
    } else {
      if (event.type === 'CUSTOM' && event.name === 'on_interrupt')
        customInterrupts.push(fromCustomEvent(event));
      yield* readContent(event);
    }
  }
  if (!outcome) throw cutOff();

  const interrupts = (outcome.type === 'interrupt' && outcome.interrupts) || customInterrupts;
  const { pendingToolCallIds: pending = [] } = outcome;
  const cancelled = outcome.type === 'cancelled';
  const isGraphPaused = interrupts.some(isFromGraph);
  // A call that the agent runs itself must not run in the app, even if the app has a tool of that name.
  const runsOnAgent = (id: string) =>
    cancelled || isGraphPaused || (pending.length > 0 && !pending.includes(id));
  yield* transcript.revise(
    transcript
      .all()
      .map((entry) =>
        isCall(entry) && !entry.result && runsOnAgent(entry.id) ? { ...entry, remote: true } : entry,
      ),
  );
  // An agent may send no result for an approved call. A graph that has stopped again has yet to run it.
  for (const call of cancelled ? [] : unanswered) {
    if (!isGraphPaused || stored<PartData>(call, 'agUi').standIn)
      yield { type: 'tool-result', id: call.id, output: call.output };
  }
  const unclaimed = new Set([...transcript.calls(), ...resumed].map(({ id }) => id));
  const made = transcript
    .calls()
    .flatMap(({ id, name, text, result, standIn }) =>
      (result ?? standIn) ? [] : { id, name, input: parseInput(text) },
    );
  const asking = {
    openCalls: new Set([...made, ...resumed.filter(({ approval }) => !approval)]),
    tools: start.tools,
    standIn: STAND_IN,
  };
  for (const interrupt of interrupts) {
    yield* interrupt.custom ? askAbout(toGraphInterrupt(interrupt), asking) : askUser(interrupt, unclaimed);
  }
  if (interrupts.length) yield record({ interrupts });

  const waits = interrupts.length > 0 || transcript.calls().some((call) => !call.result && !call.remote);
  yield { type: 'finish', reason: cancelled ? 'other' : waits ? 'tool-calls' : 'stop', usage };
}
