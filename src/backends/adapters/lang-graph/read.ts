import type { Chunk } from '../../../core/chunk';
import type { Declaration } from '../../../core/contract';
import { isTool } from '../../../core/history';
import type { Message, ToolPart, Usage } from '../../../core/message';
import { allParts, nestedIn } from '../../../core/nested-parts';
import { askAbout } from '../../shared/graph-interrupts';
import { hash } from '../../shared/hash';
import { continuedReply, stored } from '../../shared/history';
import { cutOff } from '../../transport/http/errors';
import { isFromModel, lacksResult, resultIn, resultsAfter } from './content';
import { pausesIn } from './pauses';
import { createSubagents } from './subagents';
import { createTranscript, toEntry, type Entry } from './transcript';
import type { GraphMessage, PartData, RunData, ThreadState } from './types';
import { fromReply, isStandIn } from './write';

export const STAND_IN = { name: 'interrupt', providerData: { langGraph: { standIn: true } } };

/** A model that a tool calls, such as a subagent's, writes for that tool and not for the user. */
const IN_TOOL = /(^|\|)tools:/;
const BELOW_TOOL = /(^|\|)tools:.*\|/;

export const runDataChunk = (langGraph: Partial<RunData>): Chunk => ({
  type: 'metadata',
  providerData: { langGraph },
});

function usageOf(messages: readonly GraphMessage[]): Usage | undefined {
  const counts = messages.flatMap((message) => message.usage_metadata ?? []);
  const sum = (key: 'input_tokens' | 'output_tokens') =>
    counts.reduce((all, one) => all + (one[key] ?? 0), 0);
  return counts.length ? { inputTokens: sum('input_tokens'), outputTokens: sum('output_tokens') } : undefined;
}

function hitTokenLimit(message: GraphMessage | undefined): boolean {
  const { finish_reason, stop_reason } = message?.response_metadata ?? {};
  return /^(length|max_tokens)$/i.test(String(finish_reason ?? stop_reason));
}

/** Turns one run into chunks: first its messages as they stream, then the state that it ended in. */
export function createRunReader(history: readonly Message[], run: RunData, tools?: readonly Declaration[]) {
  const isAppTool = (name: string) => Boolean(tools?.some((tool) => tool.name === name));
  const transcript = createTranscript(isAppTool);
  const reply = continuedReply(history);
  const known = new Set(
    history.flatMap((message) =>
      message.role === 'assistant' ? fromReply(message).map(({ id }) => id) : message.id,
    ),
  );
  /** The calls of earlier runs that this one may answer. */
  const earlier = new Set(reply?.parts.filter(isTool).filter(({ state }) => state === 'running'));
  /** What subagents did in those runs. One that goes on may stream it again. */
  const nestedEarlier = allParts(reply?.parts.flatMap(nestedIn) ?? []);
  const nestedIds = new Set(
    nestedEarlier.flatMap((part) => stored<PartData>(part, 'langGraph').messageId ?? []),
  );
  const subagents = createSubagents(() => [
    ...[...earlier].filter((call) => !isStandIn(call)).map(({ id }) => id),
    ...transcript.openCallIds(),
  ]);
  /** The thread's state does not hold the subagents' work, so it is kept to send again after a retraction. */
  const nestedChunks: Chunk[] = [];

  function* keep(chunks: readonly Chunk[]): Generator<Chunk> {
    for (const chunk of chunks) {
      nestedChunks.push(chunk);
      yield chunk;
    }
  }

  function* revise(next: readonly Entry[], isPaused: boolean): Generator<Chunk> {
    yield* keep(subagents.flush());
    const chunks = [...transcript.revise(next, isPaused)];
    yield* chunks;
    if (chunks.some((chunk) => typeof chunk === 'object' && chunk.type === 'replace')) yield* nestedChunks;
  }

  function* answerEarlier(result: GraphMessage, isOwner: (call: ToolPart) => boolean): Generator<Chunk> {
    const call = [...earlier].find((each) => each.id === result.tool_call_id && isOwner(each));
    if (call && earlier.delete(call)) yield { type: 'tool-result', id: call.id, ...resultIn(result) };
  }

  /** The state is the truth, but for what the graph streams and does not keep in it. */
  function merge(saved: Entry[], { tasks }: ThreadState, hasQuestion: boolean): Entry[] {
    const shown = transcript.all();
    const without = (entries: readonly Entry[], others: readonly Entry[]) =>
      entries.filter(({ id }) => !others.some((other) => other.id === id));
    if (!hasQuestion || (!saved.length && !tasks.length)) return [...shown, ...without(saved, shown)];
    // A subgraph's messages join the state only when it ends.
    const inSubgraph = shown.filter(({ namespace }) =>
      tasks.some(({ name, id }) => namespace.startsWith(`${name}:${id}|`)),
    );
    return [...saved, ...without(inSubgraph, saved)];
  }

  function* askUser(state: ThreadState) {
    const made = transcript.all().flatMap(({ calls }) => calls.filter(({ result }) => !result));
    const openCalls = new Set([...earlier, ...made]);
    const all = pausesIn(state, [...openCalls]);
    // Python lists the old interrupt of a node that finished and returned nothing.
    const unanswered = all.filter(({ id }) => !run.answered.includes(id));
    const pauses = unanswered.length ? unanswered : all;
    for (const pause of pauses) yield* askAbout(pause, { openCalls, tools, standIn: STAND_IN });
    return pauses;
  }

  return {
    *read(message: GraphMessage, namespace: string): Generator<Chunk> {
      if (known.has(message.id) || nestedIds.has(message.id ?? '')) return;
      yield* keep(subagents.read(message, namespace));
      const resumed = nestedEarlier
        .filter(isTool)
        .find(({ id, state }) => state === 'running' && id === message.tool_call_id);
      if (resumed && BELOW_TOOL.test(namespace))
        yield { type: 'tool-result', id: resumed.id, ...resultIn(message) };
      if (isFromModel(message) && !IN_TOOL.test(namespace)) yield* transcript.read(message, namespace);
      if (message.type !== 'tool' || BELOW_TOOL.test(namespace)) return;
      if (!(yield* transcript.readResult(message))) yield* answerEarlier(message, () => true);
    },

    *end(state: ThreadState | undefined): Generator<Chunk> {
      // A run that stops at another interrupt of the same step writes no checkpoint.
      if (!state || (state.runId && state.runId !== run.runId && state.checkpointId !== run.checkpointId)) {
        if (!transcript.all().length) throw cutOff('The thread has gone on without this run');
        yield* revise(transcript.all(), false);
        return;
      }
      const question = state.messages.findLastIndex(({ type, id }) => type === 'human' && known.has(id));
      const messages = state.messages.slice(question + 1);
      const isNew = (message: GraphMessage) => isFromModel(message) && !known.has(message.id);
      const saved: Entry[] = [];
      for (const [index, message] of messages.entries()) {
        const results = resultsAfter(messages, index);
        const isOwner = (call: ToolPart) => stored<PartData>(call, 'langGraph').messageId === message.id;
        if (isNew(message)) saved.push(toEntry(message, results));
        else for (const result of results) yield* answerEarlier(result, isOwner);
      }
      yield* revise(merge(saved, state, question >= 0), state.tasks.length > 0);
      const pauses = yield* askUser(state);

      const isOpen = pauses.length > 0 || messages.some(lacksResult);
      const text = [reply?.content, ...transcript.all().map((entry) => entry.text)]
        .filter(Boolean)
        .join('\n\n');
      const messageId = state.messages.at(-1)?.id;
      const end = !isOpen && messageId ? { textHash: hash(text), messageId } : undefined;
      yield runDataChunk({ ...run, checkpointId: state.checkpointId, pauses, end });
      const reason = hitTokenLimit(messages.at(-1)) ? 'length' : isOpen ? 'tool-calls' : 'stop';
      yield { type: 'finish', reason, usage: usageOf(messages.filter(isNew)) };
    },
  };
}
