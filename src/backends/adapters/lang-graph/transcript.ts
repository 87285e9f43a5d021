import type { Chunk } from '../../../core/chunk';
import { isObject, parseInput, parseJson } from '../../shared/json';
import { planOfCall } from '../../shared/plans';
import { reasoningIn, resultIn, textIn } from './content';
import type { GraphMessage } from './types';

interface Call {
  id: string;
  name: string;
  /** Its place among the pieces of its message. */
  index?: number;
  text: string;
  /** Set once it is whole. */
  input?: unknown;
  result?: GraphMessage;
}

/** One message of the model's, with the results of its calls. */
export interface Entry {
  id: string;
  /** The path of nodes that made it, as `node:task|node:task`. */
  namespace: string;
  reasoning: string;
  text: string;
  calls: Call[];
}

export function toEntry(message: GraphMessage, results: readonly GraphMessage[]): Entry {
  const calls = (message.tool_calls ?? []).flatMap(({ id, name, args: input = {} }) =>
    id ? { id, name, text: '', input, result: results.find((result) => result.tool_call_id === id) } : [],
  );
  return {
    id: message.id ?? '',
    namespace: '',
    reasoning: reasoningIn(message),
    text: textIn(message),
    calls,
  };
}

const keyOf = ({ id, text, calls }: Entry) =>
  JSON.stringify([id, text, calls.map((call) => [call.id, call.name, call.input])]);
const dataOf = ({ id }: Entry) => ({ langGraph: { messageId: id } });

function* textChunks(entry: Entry, { reasoning, text }: Pick<Entry, 'reasoning' | 'text'>): Generator<Chunk> {
  if (reasoning) yield { type: 'reasoning', id: entry.id, text: reasoning };
  if (text) yield { type: 'text', id: entry.id, text, providerData: dataOf(entry) };
}

function* answer(call: Call, result: GraphMessage): Generator<Chunk> {
  call.result = result;
  yield { type: 'tool-result', id: call.id, ...resultIn(result) };
}

/** What a run has shown so far. A call is the server's unless the app has a tool of its name. */
export function createTranscript(isAppTool: (name: string) => boolean) {
  let entries: Entry[] = [];
  let stepStart = 0;

  function* endCall(entry: Entry, call: Call, remote = !isAppTool(call.name)): Generator<Chunk> {
    const { id, name } = call;
    call.input ??= parseInput(call.text);
    yield { type: 'tool-call', id, name, input: call.input, remote, providerData: dataOf(entry) };
    yield* planOfCall(name, call.input);
  }

  function* add(entry: Entry, remote?: boolean): Generator<Chunk> {
    const calls = entries.slice(stepStart).flatMap((each) => each.calls);
    if (calls.length && calls.every(({ result }) => result)) {
      stepStart = entries.length;
      yield { type: 'step' };
    }
    entries.push(entry);
    yield* textChunks(entry, entry);
    for (const call of entry.calls) yield* endCall(entry, call, remote);
    for (const call of entry.calls) if (call.result) yield* answer(call, call.result);
  }

  function* extend(entry: Entry, piece: GraphMessage): Generator<Chunk> {
    const more = { reasoning: reasoningIn(piece), text: textIn(piece) };
    entry.reasoning += more.reasoning;
    entry.text += more.text;
    yield* textChunks(entry, more);
    for (const { id, name, args, index } of piece.tool_call_chunks ?? []) {
      let call = entry.calls.findLast((each) => (id ? each.id === id : each.index === index));
      if (!call && id && name) entry.calls.push((call = { id, name, index, text: '' }));
      if (!call || call.input) continue;
      const delta = args ?? '';
      call.text += delta;
      yield { type: 'tool-input', id: call.id, name: call.name, delta, remote: !isAppTool(call.name) };
      // Nothing marks the end of a call's arguments.
      if (delta.trimEnd().endsWith('}') && isObject(parseJson(call.text))) yield* endCall(entry, call);
    }
  }

  return {
    all: (): readonly Entry[] => entries,
    /** The server's calls that have no result yet. */
    openCallIds: () =>
      entries.flatMap(({ calls }) =>
        calls.flatMap(({ id, name, result }) => (result || isAppTool(name) ? [] : id)),
      ),

    *read(message: GraphMessage, namespace: string): Generator<Chunk> {
      const whole = { ...toEntry(message, []), namespace };
      const index = entries.findLastIndex(({ id }) => id === whole.id);
      if (!message.tool_call_chunks) {
        // A node may return what a model or a subgraph has just streamed, under a new id.
        const isRepeat = index >= 0 || (!whole.calls.length && whole.text === entries.at(-1)?.text);
        if (!isRepeat) yield* add(whole);
        return;
      }
      const entry = entries[index] ?? { ...whole, reasoning: '', text: '', calls: [] };
      if (index < 0) yield* add(entry);
      // Text of an earlier step cannot grow. The rest of it comes when the run ends.
      if (index < 0 || index >= stepStart) yield* extend(entry, message);
    },

    /** Gives a result to its call, and says whether this run has made that call. */
    *readResult(result: GraphMessage): Generator<Chunk, boolean> {
      const isAnswered = ({ id }: Call) => id === result.tool_call_id;
      const entry = entries.findLast(({ calls }) => calls.some(isAnswered));
      const call = entry?.calls.find(isAnswered);
      if (!entry || !call) return false;
      if (!call.input) yield* endCall(entry, call);
      yield* answer(call, result);
      return true;
    },

    /** Makes `next` the transcript. It retracts only if something already shown has changed. */
    *revise(next: readonly Entry[], isPaused: boolean): Generator<Chunk> {
      const shown = entries;
      for (const entry of shown) for (const call of entry.calls) if (!call.input) yield* endCall(entry, call);
      // A paused graph has not handed its calls over, so the app must not run them.
      const mustHold =
        isPaused && shown.some(({ calls }) => calls.some((c) => !c.result && isAppTool(c.name)));
      if (mustHold || shown.some((entry, index) => keyOf(entry) !== (next[index] && keyOf(next[index])))) {
        [entries, stepStart] = [[], 0];
        yield { type: 'replace' };
      }
      for (const [index, entry] of next.entries()) {
        const calls = entries[index]?.calls;
        // Many graphs stream reasoning that they do not store.
        const streamed = shown.find(({ id, text }) => id === entry.id || (text && text === entry.text));
        const reasoning = entry.reasoning || (streamed?.reasoning ?? '');
        if (!calls) yield* add({ ...entry, reasoning }, isPaused || undefined);
        for (const [at, call] of calls?.entries() ?? []) {
          const result = entry.calls[at]?.result;
          if (result && !call.result) yield* answer(call, result);
        }
      }
    },
  };
}
