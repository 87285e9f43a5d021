import { describeThrown, type ChatError } from '../errors';
import { awaitsUser, declined, isTool } from '../history';
import type { Message, ToolPart } from '../message';
import { allParts, mapParts } from '../nested-parts';
import { createInputReporter } from './input-reports';
import { loadErrorOf } from './schema';
import type { InputPhase, Tool } from './types';

export type ToolAnswer = { type: 'approve' } | { type: 'decline' } | { type: 'submit'; output: unknown };

interface CallsHost {
  signal: AbortSignal;
  threadId: string | undefined;
  tools: () => readonly Tool[];
  isOver: () => boolean;
  reply: () => Message;
  publish: (reply: Message) => void;
  advance: () => void;
  onError: (error: ChatError) => void;
}

const failed = (error: string): Partial<ToolPart> => ({ state: 'failed', error });
const noSuchTool = (name: string) => failed(`There is no tool named "${name}".`);

const NOT_JSON = 'The call ran, but its result is not plain JSON data, so it was left out.';

/** One result that JSON cannot hold would otherwise fail every later turn. */
function isJson(value: unknown): boolean {
  try {
    JSON.stringify(value);
    return true;
  } catch {
    return false;
  }
}

/** Takes a reply's tool calls from complete input to a result: validation, approval, running. */
export function createToolCalls(host: CallsHost) {
  let running = 0;
  /** There are results or answers that the backend has not seen. */
  let hasUnsentResults = false;
  const reportInput = createInputReporter();
  const answers = new Map<string, ToolAnswer>();

  /** A sub-agent's calls are taken up like any other. An index is a place in this list. */
  const parts = () => allParts(host.reply().parts);
  const findTool = (name: string) => host.tools().find((tool) => tool.name === name);

  function change(index: number, changes: Partial<ToolPart>) {
    const call = parts()[index];
    const changed = mapParts(host.reply().parts, (part) =>
      part === call && isTool(part) ? { ...part, ...changes } : part,
    );
    host.publish({ ...host.reply(), parts: changed });
  }

  function settle(index: number, changes: Partial<ToolPart>) {
    hasUnsentResults = true;
    change(index, isJson(changes.output) ? changes : { ...changes, output: NOT_JSON });
  }

  async function validate(part: ToolPart) {
    const tool = findTool(part.name);
    if (!tool) return { failure: noSuchTool(part.name) };
    const result = await tool.validate(part.input);
    if (result.problem === undefined) return { tool, input: result.value };
    const loadError = loadErrorOf(result);
    if (loadError) {
      host.onError(loadError);
      return { failure: failed(`The input was not used: ${result.problem}`) };
    }
    return { failure: failed(`The input is not valid: ${result.problem}`) };
  }

  async function run(index: number, part: ToolPart) {
    running++;
    change(index, { state: 'running' });
    // Checked again, since the tool may have been replaced or removed while the card waited.
    const { tool, input, failure } = await validate(part);
    let outcome = failure;
    if (tool && !host.isOver()) {
      try {
        if (!tool.run) throw new Error(`The tool "${part.name}" has nothing to run.`);
        const ids = { callId: part.id, threadId: host.threadId, messageId: host.reply().id };
        outcome = { state: 'done', output: await tool.run(input, { signal: host.signal, ...ids }) };
      } catch (thrown) {
        if (!host.signal.aborted) outcome = failed(describeThrown(thrown));
      }
    }
    running--;
    // A tool that finishes in spite of a stop has had its effect, so its result is still recorded.
    if (outcome) settle(index, outcome);
    host.advance();
  }

  const report = (part: ToolPart, phase: InputPhase) => reportInput(findTool(part.name), part, phase);

  async function start(index: number, part: ToolPart) {
    if (part.state === 'awaiting-approval') {
      if (findTool(part.name)?.render) change(index, { state: 'awaiting-input' });
    } else if (part.state === 'running' && !part.remote && !part.approval && part.output === undefined) {
      // With no tools declared, asking again could only bring the same call back.
      if (host.tools().length) settle(index, noSuchTool(part.name));
      else change(index, noSuchTool(part.name));
    } else if (part.state === 'pending') {
      await report(part, 'settled');
      const { tool, failure } = await validate(part);
      if (tool && !host.isOver()) await report(part, 'final');
      if (host.isOver()) return;
      if (!tool) settle(index, failure);
      else if (tool.render) change(index, { state: 'awaiting-input' });
      else if (tool.confirm === false) void run(index, part);
      else change(index, { state: 'awaiting-approval' });
    }
  }

  /** While the stream is still open the parts are not ours to change, so the answer is held. */
  function answer(callId: string, given: ToolAnswer, isStreaming = false) {
    const index = parts().findLastIndex((part) => isTool(part) && part.id === callId);
    const part = parts()[index];
    if (host.isOver() || !part || !isTool(part) || !awaitsUser(part)) return;
    if (isStreaming) return void (answers.has(callId) || answers.set(callId, given));
    const output = given.type === 'submit' && { output: given.output };
    if (given.type === 'decline') settle(index, declined(part));
    else if (part.approval)
      settle(index, { state: 'running', approval: { ...part.approval, approved: true }, ...output });
    else if (part.state === 'awaiting-input' && output) settle(index, { state: 'done', ...output });
    else if (part.state === 'awaiting-approval' && !output) void run(index, part);
    host.advance();
  }

  return {
    isBusy: () => running > 0,
    hasUnsentResults: () => hasUnsentResults,
    /** Tells the tools that asked for it how their input stands, while the reply still streams. */
    watch() {
      parts().forEach((part) => {
        if (!isTool(part)) return;
        if (part.state === 'streaming-input') void report(part, 'partial');
        if (part.state === 'pending') void report(part, 'settled');
      });
    },
    /** Takes up the calls that a finished stream has left open. */
    async start() {
      hasUnsentResults = false;
      for (const [index, part] of parts().entries()) {
        if (isTool(part) && !host.isOver()) await start(index, part);
      }
      const early = [...answers];
      answers.clear();
      early.forEach(([callId, given]) => answer(callId, given));
    },
    answer,
  };
}
