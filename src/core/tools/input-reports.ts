import { parse } from 'partial-json';
import { guard } from '../dev';
import type { ToolPart } from '../message';
import type { InputPhase, Tool, Validation } from './types';

/** As much of a value as its unfinished JSON tells. Text that is not JSON means no preview. */
function readPartial(text = ''): Validation {
  try {
    return { value: parse(text) };
  } catch {
    return { value: undefined };
  }
}

/** Makes a function that tells a tool's `onInput` how a call stands: once for each change, and in order. */
export function createInputReporter() {
  const reported = new Map<string, string>();
  let last: Promise<unknown> = Promise.resolve();

  return (tool: Tool | undefined, call: ToolPart, phase: InputPhase): Promise<unknown> => {
    const key = `${call.step} ${call.id}`;
    const mark = `${phase} ${call.inputText?.length}`;
    if (!tool?.onInput || call.remote || reported.get(key) === mark) return last;
    reported.set(key, mark);
    return (last = last.then(async () => {
      const result = phase === 'partial' ? readPartial(call.inputText) : await tool.validate(call.input);
      if (!('value' in result) || result.value === undefined) return;
      guard('onInput', () => tool.onInput?.({ callId: call.id, phase, input: result.value }));
    }));
  };
}
