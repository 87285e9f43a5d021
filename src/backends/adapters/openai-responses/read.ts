import type { Chunk } from '../../../core/chunk';
import { createId } from '../../../core/id';
import type { FinishReason } from '../../../core/message';
import { cutOff, reportedError } from '../../transport/http/errors';
import { createCitationReader } from './citations';
import { endItem, startItem, type OpenItem } from './items';
import type { ResponseEvent } from './types';

const INCOMPLETE: Record<string, FinishReason> = {
  max_output_tokens: 'length',
  content_filter: 'content-filter',
};

export async function* readResponse(events: AsyncIterable<ResponseEvent>): AsyncGenerator<Chunk> {
  // Keyed by position: some gateways change an item's id from one event to the next.
  const items = new Map<number | undefined, OpenItem>();
  let reason: FinishReason = 'stop';

  for await (const event of events) {
    const { item, response, annotation, delta = '' } = event;
    const isNew = !items.has(event.output_index);
    const open = items.get(event.output_index) ?? {
      id: createId(),
      name: '',
      sent: '',
      citations: createCitationReader(),
    };
    items.set(event.output_index, open);

    switch (event.type) {
      case 'response.output_item.added':
        if (item) yield* startItem(item, open);
        break;
      case 'response.output_item.done':
        if (item && isNew) yield* startItem(item, open);
        if (item) yield* endItem(item, open);
        if (item?.type === 'function_call' || item?.type === 'mcp_approval_request') reason = 'tool-calls';
        break;
      case 'response.refusal.delta':
      case 'response.output_text.delta':
        if (event.type === 'response.refusal.delta') reason = 'content-filter';
        open.sent += delta;
        yield { type: 'text', id: open.id, text: delta };
        yield* open.citations.readText(open.id, delta, event.content_index);
        break;
      case 'response.reasoning_text.delta':
      case 'response.reasoning_summary_text.delta': {
        const text = open.sent && event.summary_index !== open.section ? `\n\n${delta}` : delta;
        open.section = event.summary_index;
        open.sent += text;
        yield { type: 'reasoning', id: open.id, text };
        break;
      }
      case 'response.function_call_arguments.delta':
        open.sent += delta;
        if (open.name) yield { type: 'tool-input', id: open.id, name: open.name, delta };
        break;
      case 'response.function_call_arguments.done':
        open.sent = event.arguments ?? open.sent;
        break;
      case 'response.output_text.annotation.added':
        if (annotation) yield* open.citations.readAnnotation(open.id, annotation, event.content_index);
        break;
      case 'error':
      case 'response.failed':
        throw reportedError(event.error ?? response?.error ?? event);
      case 'response.incomplete':
      case 'response.completed': {
        if (event.type === 'response.incomplete') {
          reason = INCOMPLETE[response?.incomplete_details?.reason ?? ''] ?? 'other';
        }
        const used = response?.usage;
        const usage = used ? { inputTokens: used.input_tokens, outputTokens: used.output_tokens } : undefined;
        yield { type: 'finish', reason, usage };
        return;
      }
    }
  }
  throw cutOff();
}
