import { isTool } from '../../../core/history';
import type { Part, ToolPart } from '../../../core/message';
import { inputOf, resultOf, stored } from '../../shared/history';
import type { JsonObject } from '../../shared/json';
import { PDF, type Media } from '../../shared/model/media';
import { OPENING, type Turn } from '../../shared/model/prompt';
import { layoutOf } from './layout';
import type { Block } from './read';

export interface WireMessage {
  role: 'user' | 'assistant';
  content: (Partial<Block> | JsonObject)[];
}

export const isHosted = (call: ToolPart) => Boolean(stored<Block>(call, 'anthropic').type);

const resultBlockOf = (part: Part) => stored<Block>(part, 'anthropicResult');

function toBlock(part: Part, isLastTurn: boolean): Partial<Block> | undefined {
  const { type = 'tool_use', data, signature, server_name, caller } = stored<Block>(part, 'anthropic');
  if (part.type === 'reasoning') {
    if (data) return { type: 'redacted_thinking', data };
    return signature ? { type: 'thinking', thinking: part.text, signature } : undefined;
  }
  if (!isTool(part)) return undefined;
  // Only the API can answer its own call, and only while that call is the latest.
  if (isHosted(part) && !resultBlockOf(part).type && !isLastTurn) return undefined;
  return { type, server_name, caller, id: part.id, name: part.name, input: inputOf(part) };
}

/** Makes a function from a part to its blocks, with each result of a provider's call where the API had it. */
function blockWriter(turns: readonly Turn[]) {
  const parts = turns.flatMap((turn) => (turn.role === 'assistant' ? turn.parts : []));
  const results = new Map(parts.filter(isTool).map((call) => [call.id, resultBlockOf(call)]));
  const placed = new Set(parts.flatMap(layoutOf).flatMap(({ after }) => after));
  const resultsFor = (ids: string[]) => ids.flatMap((id) => (results.get(id)?.type && results.get(id)) || []);

  return (part: Part, isLastTurn: boolean) => [
    ...layoutOf(part).flatMap(({ after, text, citations }) => [
      ...resultsFor(after),
      ...(text ? [{ type: 'text', text, citations }] : []),
    ]),
    ...[toBlock(part, isLastTurn) ?? []].flat(),
    ...resultsFor(isTool(part) && !placed.has(part.id) ? [part.id] : []),
  ];
}

const toResult = (call: ToolPart) => ({
  type: 'tool_result',
  tool_use_id: call.id,
  content: resultOf(call),
  ...(call.state !== 'done' && { is_error: true }),
});

const toMediaBlock = ({ mimeType, url, base64 }: Media) => ({
  type: mimeType === PDF ? 'document' : 'image',
  source: base64 ? { type: 'base64', media_type: mimeType, data: base64 } : { type: 'url', url },
});

export function toMessages(turns: readonly Turn[]): WireMessage[] {
  const messages: WireMessage[] = [];
  function add(role: WireMessage['role'], content: WireMessage['content']) {
    const last = messages.at(-1);
    if (last?.role === role) last.content.push(...content);
    else if (content.length) messages.push({ role, content });
  }

  const toBlocks = blockWriter(turns);
  if (!turns.length) add('user', [{ type: 'text', text: OPENING }]);
  for (const turn of turns) {
    if (turn.role === 'user') {
      add('user', [...turn.media.map(toMediaBlock), { type: 'text', text: turn.text }]);
      continue;
    }
    const blocks = turn.parts.flatMap((part) => toBlocks(part, turn === turns.at(-1)));
    // A reply that was stopped may end in thinking, which the API refuses.
    while (blocks.at(-1)?.type?.endsWith('thinking')) blocks.pop();
    const ownCalls = turn.parts.filter(isTool).filter((call) => !isHosted(call));
    add('assistant', blocks);
    add('user', ownCalls.map(toResult));
  }
  return messages;
}
