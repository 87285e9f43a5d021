import type { Chunk } from '../../../core/chunk';
import { createId } from '../../../core/id';
import { cutOff, reportedError } from '../../transport/http/errors';
import { parseInput } from '../../shared/json';
import { createThinkSplitter } from '../../shared/model/think-tags';

export interface ChatLine {
  message?: {
    content?: string;
    thinking?: string;
    tool_calls?: { id?: string; function?: { name?: string; arguments?: unknown } }[] | null;
  };
  done?: boolean;
  done_reason?: string;
  prompt_eval_count?: number;
  eval_count?: number;
  error?: unknown;
}

export async function* readChat(lines: AsyncIterable<ChatLine>): AsyncGenerator<Chunk> {
  const text = createThinkSplitter();
  let called = false;
  for await (const { message, ...line } of lines) {
    if (line.error) throw reportedError(line.error);
    if (message?.thinking) yield { type: 'reasoning', text: message.thinking };
    if (message?.content) yield* text.push(message.content);
    for (const { id, function: call } of message?.tool_calls ?? []) {
      called = true;
      const input =
        typeof call?.arguments === 'string' ? parseInput(call.arguments) : (call?.arguments ?? {});
      yield* text.end();
      yield { type: 'tool-call', id: id || `call_${createId()}`, name: call?.name ?? '', input };
    }
    if (!line.done) continue;
    yield* text.end();
    yield {
      type: 'finish',
      reason: line.done_reason === 'length' ? 'length' : called ? 'tool-calls' : 'stop',
      usage: { inputTokens: line.prompt_eval_count, outputTokens: line.eval_count },
    };
    return;
  }
  yield* text.end();
  throw cutOff();
}
