import type { Chunk } from '../../../core/chunk';
import type { Declaration } from '../../../core/contract';
import { isTool } from '../../../core/history';
import type { Message } from '../../../core/message';
import { isObject } from '../json';
import { toToolSchema } from './tool-schema';

/** The tools as providers accept them, and the two conversions for those whose input had to be wrapped. */
export function adaptTools(declared: readonly Declaration[] = [], fieldName?: RegExp) {
  const wrapped = new Set<string>();
  const tools = declared.map((tool) => {
    const { schema, isWrapped } = toToolSchema(tool.schema, fieldName);
    if (isWrapped) wrapped.add(tool.name);
    return { ...tool, schema };
  });

  return {
    tools,
    wrap: (message: Message): Message => ({
      ...message,
      parts: message.parts.map((part) =>
        isTool(part) && wrapped.has(part.name) ? { ...part, input: { input: part.input } } : part,
      ),
    }),
    unwrap(chunk: Chunk): Chunk {
      if (typeof chunk === 'string') return chunk;
      // Partial input would show the wrapper.
      if (chunk.type === 'tool-input' && wrapped.has(chunk.name)) return { ...chunk, delta: '' };
      if (chunk.type !== 'tool-call' || !wrapped.has(chunk.name)) return chunk;
      return isObject(chunk.input) && 'input' in chunk.input ? { ...chunk, input: chunk.input.input } : chunk;
    },
  };
}
