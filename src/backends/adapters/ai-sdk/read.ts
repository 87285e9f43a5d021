import type { Chunk } from '../../../core/chunk';
import type { SendOptions } from '../../../core/contract';
import { createId } from '../../../core/id';
import type { FinishReason, Message, Usage } from '../../../core/message';
import { hasComponent } from '../../shared/agent-options';
import { cutOff, reportedError } from '../../transport/http/errors';
import { isObject } from '../../shared/json';
import { createToolReader } from './tools';
import type { UiEvent } from './types';

const REASONS: readonly unknown[] = ['stop', 'length', 'tool-calls', 'content-filter'];

/** The protocol has no field for usage. By custom a route puts it in the message's metadata. */
function* readMetadata(metadata: unknown): Generator<Chunk> {
  if (!isObject(metadata)) return;
  yield { type: 'metadata', metadata };
  const usage = metadata.totalUsage ?? metadata.usage;
  if (isObject(usage) && typeof usage.outputTokens === 'number')
    yield { type: 'finish', usage: usage as Usage };
}

function createEventReader(reply: Message | undefined, options: SendOptions) {
  const readTool = createToolReader(reply);
  // Servers reuse a block's id once it has ended, so each block gets one of ours.
  const partIds = new Map<string, string>();

  function* readBlock(type: 'text' | 'reasoning', event: UiEvent): Generator<Chunk> {
    const { providerMetadata, delta = '' } = event;
    const key = `${type} ${event.id}`;
    const id = partIds.get(key) ?? createId();
    if (event.type.endsWith('-end')) partIds.delete(key);
    else partIds.set(key, id);
    if (providerMetadata) yield { type, id, text: delta, providerData: { aiSdk: { providerMetadata } } };
    else if (delta) yield { type, id, text: delta };
  }

  function* readData({ type, id, data, transient }: UiEvent): Generator<Chunk> {
    const name = type.slice('data-'.length);
    if (transient) return;
    if (hasComponent(options, name)) yield { type: 'component', name, props: data, id };
    else yield { type: 'metadata', metadata: { [type]: data } };
  }

  return function* read(event: UiEvent): Generator<Chunk> {
    const { type, url, title, finishReason } = event;
    const block = /^(text|reasoning)-(start|delta|end)$/.exec(type)?.[1];
    if (block) yield* readBlock(block as 'text' | 'reasoning', event);
    else if (type.startsWith('tool-')) yield* readTool(event);
    else if (type.startsWith('data-')) yield* readData(event);
    else if (type.startsWith('source-')) yield { type: 'source', id: event.sourceId, url, title };
    else if (type === 'file') yield { type: 'file', url, mimeType: event.mediaType };
    else if (type === 'start-step') yield { type: 'step' };
    else if (type === 'start' && event.messageId) {
      yield { type: 'metadata', providerData: { aiSdk: { id: event.messageId } } };
    } else if (type === 'finish' && finishReason) {
      yield {
        type: 'finish',
        reason: REASONS.includes(finishReason) ? (finishReason as FinishReason) : 'other',
      };
    }
    yield* readMetadata(event.messageMetadata);
  };
}

export async function* readUiStream(
  events: AsyncIterable<UiEvent>,
  reply: Message | undefined,
  options: SendOptions,
): AsyncGenerator<Chunk> {
  const read = createEventReader(reply, options);
  const sent: Chunk[] = [];
  let stepStart = 0;
  let finished = false;

  for await (const event of events) {
    if (event.type === 'error') throw reportedError(event.errorText);
    if (event.type === 'abort') throw cutOff('The server aborted the reply');
    finished ||= event.type === 'finish' || event.type === '[DONE]';
    if (event.type === 'reset-step') {
      sent.length = stepStart;
      yield { type: 'replace' };
      yield* sent;
    }
    for (const chunk of read(event)) {
      sent.push(chunk);
      yield chunk;
    }
    if (event.type === 'start-step') stepStart = sent.length;
  }
  if (!finished) throw cutOff();
}
