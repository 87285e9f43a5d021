import type { Chunk } from '../../../core/chunk';
import type { SendOptions } from '../../../core/contract';
import type { FinishReason, Message, Part, SourcePart, Usage } from '../../../core/message';
import { cutOff } from '../../transport/http/errors';
import { isObject, type JsonObject } from '../../shared/json';
import { takeUnlisted } from './citations';
import { createDataReader, isDataType } from './data-parts';
import { readFile, readSource } from './files-and-sources';
import { routeError } from './route-error';
import { createBlockReader } from './text-blocks';
import { createToolReader } from './tools';
import type { UiEvent } from './types';

const REASONS: readonly unknown[] = ['stop', 'length', 'tool-calls', 'content-filter'];

/** The protocol has no field for usage. By custom a route puts it in the message's metadata. */
export function usageIn(metadata: JsonObject): Usage | undefined {
  const usage = metadata.totalUsage ?? metadata.usage;
  return isObject(usage) && typeof usage.outputTokens === 'number' ? usage : undefined;
}

function* readMetadata(metadata: unknown): Generator<Chunk> {
  if (!isObject(metadata)) return;
  yield { type: 'metadata', metadata };
  const usage = usageIn(metadata);
  if (usage) yield { type: 'finish', usage };
}

const isSource = (each: Chunk | Part): each is SourcePart =>
  typeof each === 'object' && each.type === 'source';

/** Events that put something between two blocks of text. */
const SEPARATES_TEXT = /^(tool-|file$|start-step$|reset-step$)/;

function createEventReader(reply: Message | undefined, options: SendOptions) {
  const readTool = createToolReader(reply);
  const readData = createDataReader(reply, options);
  const blocks = createBlockReader();

  return function* read(event: UiEvent): Generator<Chunk> {
    const { type, finishReason } = event;
    const block = /^(text|reasoning)-(start|delta|end)$/.exec(type)?.[1];
    const isData = isDataType(type) && !event.transient;
    if (isData || SEPARATES_TEXT.test(type)) blocks.separate();

    if (block) yield* blocks.read(block as 'text' | 'reasoning', event);
    else if (type.startsWith('tool-')) yield* readTool(event);
    else if (isData) yield readData(event);
    else if (type.startsWith('source-')) {
      blocks.noteSource(event);
      yield readSource(event);
    } else if (type === 'file') yield readFile(event);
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
  const citations: unknown[] = [];
  let [stepStart, citationsBefore] = [0, 0];
  let finished = false;

  for await (const event of events) {
    if (event.type === 'error') throw routeError(event.errorText);
    if (event.type === 'abort') throw cutOff('The server aborted the reply');
    finished ||= event.type === 'finish' || event.type === '[DONE]';
    if (event.type === 'reset-step') {
      [sent.length, citations.length] = [stepStart, citationsBefore];
      yield { type: 'replace' };
      yield* sent;
    }
    for (const chunk of read(event)) {
      sent.push(chunk);
      yield chunk;
    }
    if (event.type === 'text-end') citations.push(event.citations);
    if (event.type === 'start-step') [stepStart, citationsBefore] = [sent.length, citations.length];
  }
  // A provider may send its sources last, so only now is it known which it has left out.
  const known = [...(reply?.parts ?? []), ...sent].filter(isSource);
  yield* takeUnlisted(citations.flat(), known);
  if (!finished) throw cutOff();
}
