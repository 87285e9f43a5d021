import type { Chunk } from '../../../core/chunk';
import { createId } from '../../../core/id';
import { cutOff, reportedError } from '../../transport/http/errors';
import { isObject, parseInput } from '../../shared/json';
import { toMark, toSource, type Citation } from './citations';
import type { LayoutRecorder } from './layout';

export interface Block {
  type: string;
  id?: string;
  name?: string;
  input?: unknown;
  server_name?: string;
  caller?: unknown;
  text?: string;
  citations?: unknown[] | null;
  thinking?: string;
  signature?: string;
  data?: string;
  tool_use_id?: string;
  content?: unknown;
  is_error?: boolean;
}

interface Delta extends Pick<Block, 'text' | 'thinking' | 'signature'> {
  partial_json?: string;
  citation?: Citation;
  stop_reason?: string | null;
}

export interface MessageEvent {
  type: string;
  index?: number;
  message?: { usage?: Record<string, unknown> };
  content_block?: Block;
  delta?: Delta;
  usage?: Record<string, unknown>;
  error?: unknown;
}

interface OpenBlock {
  block: Block;
  id: string;
  json: string;
}

const isCall = ({ type }: Block) => type.endsWith('tool_use');
const citationsOf = ({ citations }: Block) => (citations ?? []) as Citation[];
const remoteFlag = ({ type }: Block) => type !== 'tool_use' && { remote: true };

function toResult(block: Block, id: string): Chunk {
  const { content } = block;
  const providerData = { anthropicResult: block };
  const code = isObject(content) && content.error_code;
  if (code || block.is_error) {
    return { type: 'tool-result', id, error: code ? String(code) : JSON.stringify(content), providerData };
  }
  const readable = (item: unknown) => (isObject(item) ? { ...item, encrypted_content: undefined } : item);
  const output = Array.isArray(content) ? content.map(readable) : content;
  return { type: 'tool-result', id, output, providerData };
}

function* start({ block, id }: OpenBlock, layout: LayoutRecorder): Generator<Chunk> {
  if (isCall(block) || block.type.endsWith('thinking')) yield* layout.endText();
  if (block.type === 'text') yield* [block.text ?? '', ...citationsOf(block).map(toSource)];
  else if (block.type === 'thinking') yield { type: 'reasoning', id, text: block.thinking ?? '' };
  else if (block.tool_use_id) yield toResult(block, block.tool_use_id);
  else if (isCall(block))
    yield { type: 'tool-input', id, name: block.name ?? '', delta: '', ...remoteFlag(block) };
}

function* extend(
  open: OpenBlock,
  { text, thinking, signature, partial_json, citation }: Delta,
): Generator<Chunk> {
  const { block, id } = open;
  if (text) {
    block.text = (block.text ?? '') + text;
    // Citations split a sentence into blocks. Without an id, they join into one part.
    yield text;
  } else if (thinking) {
    block.thinking = (block.thinking ?? '') + thinking;
    yield { type: 'reasoning', id, text: thinking };
  } else if (signature) {
    block.signature = (block.signature ?? '') + signature;
  } else if (partial_json) {
    open.json += partial_json;
    yield { type: 'tool-input', id, name: block.name ?? '', delta: partial_json };
  } else if (citation) {
    (block.citations ??= []).push(citation);
    yield toSource(citation);
  }
}

function* stop({ block, id, json }: OpenBlock, layout: LayoutRecorder): Generator<Chunk> {
  const { type, name = '', signature, data, server_name, caller } = block;
  layout.add(block);
  if (block.text) yield* citationsOf(block).map(toMark);
  if (signature || data) {
    const anthropic = { signature, data, after: layout.takeResults() };
    yield { type: 'reasoning', id, text: '', providerData: { anthropic } };
  } else if (isCall(block)) {
    const input = (block.input = json ? parseInput(json) : (block.input ?? {}));
    const anthropic = {
      ...(remoteFlag(block) && { type, server_name }),
      caller,
      after: layout.takeResults(),
    };
    const kept = Object.values(anthropic).some(Boolean) && { providerData: { anthropic } };
    yield { type: 'tool-call', id, name, input, ...remoteFlag(block), ...kept };
  }
}

/** Yields one response's chunks, and returns its blocks, why it stopped and what it used. */
export async function* readMessage(events: AsyncIterable<MessageEvent>, layout: LayoutRecorder) {
  const opened = new Map<number | undefined, OpenBlock>();
  const used: Record<string, number> = {};
  let stopReason: string | undefined;

  for await (const event of events) {
    const open = opened.get(event.index);
    if (event.type === 'error') throw reportedError(event.error);
    if (event.type === 'message_stop') {
      stopReason ??= 'end_turn';
      break;
    }
    if (event.type === 'content_block_start' && event.content_block) {
      const next = { block: event.content_block, id: event.content_block.id ?? createId(), json: '' };
      opened.set(event.index, next);
      yield* start(next, layout);
    }
    if (event.type === 'content_block_delta' && open) yield* extend(open, event.delta ?? {});
    if (event.type === 'content_block_stop' && open) yield* stop(open, layout);
    stopReason = event.delta?.stop_reason ?? stopReason;
    // Later counts correct earlier ones.
    for (const [name, count] of Object.entries(event.usage ?? event.message?.usage ?? {})) {
      if (typeof count === 'number') used[name] = count;
    }
  }
  if (!stopReason) throw cutOff();
  const cached = (used.cache_read_input_tokens ?? 0) + (used.cache_creation_input_tokens ?? 0);
  return {
    blocks: [...opened.values()].map(({ block }) => block).filter((block) => block.text !== ''),
    stopReason,
    inputTokens: (used.input_tokens ?? 0) + cached,
    outputTokens: used.output_tokens ?? 0,
  };
}
