import type { Chunk } from '../core/chunk';
import type { SendMessage, SendOptions } from '../core/contract';
import type { Message, Usage } from '../core/message';

/** One call of the assistant, as both routers take it. */
export interface Job<TurnOptions> {
  backend: SendMessage<TurnOptions>;
  /** The persona and the passages. */
  instructions: string;
  history: readonly Message[];
  options: SendOptions<TurnOptions>;
  /** The chunks that show an intent: none, unless `debug` is on. */
  intentChunks: (intent: string) => Chunk[];
}

export const hasType = <Type extends string>(chunk: Chunk, type: Type): chunk is Chunk & { type: Type } =>
  typeof chunk === 'object' && chunk?.type === type;

/** The text that a chunk adds to the reply. */
export const textIn = (chunk: Chunk): string =>
  typeof chunk === 'string'
    ? chunk
    : chunk?.type === 'text' || chunk?.type === 'replace'
      ? (chunk.text ?? '')
      : '';

/** Makes several model calls look like one, whose `finish` counts the tokens of them all. */
export function withTotalUsage<TurnOptions>(backend: SendMessage<TurnOptions>) {
  const calls: Usage[] = [];
  const total = (field: keyof Usage) => calls.reduce((sum, usage) => sum + (usage[field] ?? 0), 0);
  const usage = (): Usage | undefined =>
    calls.length ? { inputTokens: total('inputTokens'), outputTokens: total('outputTokens') } : undefined;

  const send: SendMessage<TurnOptions> = async function* (messages, options) {
    const call = calls.length;
    for await (const chunk of backend(messages, options)) {
      if (!hasType(chunk, 'finish') || !chunk.usage) {
        yield chunk;
        continue;
      }
      calls[call] = { ...calls[call], ...chunk.usage };
      yield { ...chunk, usage: usage() };
    }
  };
  return { send, usage };
}
