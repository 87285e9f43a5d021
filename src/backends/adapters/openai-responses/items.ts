import type { Chunk } from '../../../core/chunk';
import { isObject, parseInput } from '../../shared/json';
import type { createCitationReader } from './citations';
import type { Item } from './types';

/** An output item while it streams. `sent` is the text that has gone out for it. */
export interface OpenItem {
  id: string;
  name: string;
  sent: string;
  section?: number;
  citations: ReturnType<typeof createCitationReader>;
}

const isHostedCall = ({ type }: Item) => type.endsWith('_call') && type !== 'function_call';

export function* startItem(item: Item, open: OpenItem): Generator<Chunk> {
  const remote = isHostedCall(item);
  if (!remote && item.type !== 'function_call') return;
  // An approved call fills in the card that asked for the approval.
  open.id = item.approval_request_id ?? item.call_id ?? item.id ?? open.id;
  open.name = item.name ?? item.type.replace(/_call$/, '');
  yield { type: 'tool-input', id: open.id, name: open.name, delta: '', ...(remote && { remote }) };
}

/** A finished item repeats its whole text, which is all there is from a server that sends no deltas. */
function unsent(pieces: Item['content'], separator: string, { sent }: OpenItem): string {
  const whole = (pieces ?? []).map((piece) => piece.text ?? piece.refusal ?? '').join(separator);
  return whole.startsWith(sent) ? whole.slice(sent.length) : '';
}

function* endHostedCall(item: Item, { id, name }: OpenItem): Generator<Chunk> {
  const { action, queries, code, result, ...rest } = item;
  const { sources, ...request } = action ?? { queries, code };
  const input = item.arguments === undefined ? request : parseInput(item.arguments);
  const isImage = item.type === 'image_generation_call' && typeof result === 'string';
  const kept = isImage ? { type: item.type, id: item.id } : item;
  yield { type: 'tool-call', id, name, input, remote: true, providerData: { openaiResponses: kept } };
  if (item.error || item.status === 'failed') {
    const error =
      (isObject(item.error) ? (item.error.message ?? JSON.stringify(item.error)) : item.error) ?? '';
    yield { type: 'tool-result', id, error: String(error) || 'The provider could not run this call.' };
    return;
  }
  yield { type: 'tool-result', id, output: rest.output ?? rest.outputs ?? rest.results ?? sources };
  if (isImage) {
    const mimeType = `image/${item.output_format ?? 'png'}`;
    yield { type: 'file', id, mimeType, url: `data:${mimeType};base64,${result}` };
  }
}

export function* endItem(item: Item, open: OpenItem): Generator<Chunk> {
  const { id } = open;
  const keep = (fields?: Partial<Item>) => ({
    providerData: { openaiResponses: { id: item.id, ...fields } },
  });
  if (item.type === 'message') {
    const text = unsent(item.content, '', open);
    if (text || open.sent) yield { type: 'text', id, text, ...keep({ phase: item.phase }) };
    yield* open.citations.readItem(id, item);
  } else if (item.type === 'reasoning') {
    const { summary, encrypted_content } = item;
    const text = unsent(summary?.length ? summary : item.content, '\n\n', open);
    yield { type: 'reasoning', id, text, ...(encrypted_content && keep({ summary, encrypted_content })) };
  } else if (item.type === 'function_call') {
    const input = parseInput(item.arguments || open.sent);
    yield { type: 'tool-call', id, name: item.name ?? open.name, input, ...keep() };
  } else if (item.type === 'mcp_approval_request') {
    const call = { id: item.id ?? id, name: item.name ?? '', input: parseInput(item.arguments ?? '') };
    yield { type: 'tool-call', ...call, remote: true };
    yield { type: 'tool-approval', id: call.id, providerData: { openaiResponsesApproval: item } };
  } else if (isHostedCall(item)) {
    yield* endHostedCall(item, open);
  }
}
