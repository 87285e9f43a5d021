import { isTool } from '../../../core/history';
import type { Part, ToolPart } from '../../../core/message';
import { inputOf, resultOf, stored } from '../../shared/history';
import type { JsonObject } from '../../shared/json';
import { PDF, type Media } from '../../shared/model/media';
import type { Turn } from '../../shared/model/prompt';
import type { Block } from './read';

export interface WireMessage {
  role: 'user' | 'assistant';
  content: (Block | JsonObject)[];
}

const isHosted = (call: ToolPart) => Boolean(stored<Block>(call, 'anthropic').type);

/** Another provider may have made the id, and this API allows few characters in one. */
const idOf = (call: ToolPart) => call.id.replace(/[^\w-]/g, '_');

function toBlocks(part: Part, isLastTurn: boolean): WireMessage['content'] {
  const kept = stored<Block>(part, 'anthropic');
  if (part.type === 'text') return part.text.trim() ? [{ type: 'text', text: part.text }] : [];
  if (part.type === 'reasoning') {
    if (kept.data) return [{ type: 'redacted_thinking', data: kept.data }];
    return kept.signature ? [{ type: 'thinking', thinking: part.text, signature: kept.signature }] : [];
  }
  if (!isTool(part)) return [];
  const call = { id: idOf(part), name: part.name, input: inputOf(part) };
  if (!isHosted(part)) return [{ type: 'tool_use', ...call }];
  const hosted = { type: kept.type, server_name: kept.server_name, ...call };
  const result = stored<Block>(part, 'anthropicResult');
  // Only the API can answer its own call, and only while that call is the latest.
  return result.type ? [hosted, result] : isLastTurn ? [hosted] : [];
}

const toResult = (call: ToolPart) => ({
  type: 'tool_result',
  tool_use_id: idOf(call),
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

  // A greeting comes before any question, and some hosts of this API want the user to speak first.
  if (turns[0]?.role !== 'user') add('user', [{ type: 'text', text: '[The user opened the chat]' }]);
  for (const turn of turns) {
    if (turn.role === 'user') {
      add('user', [...turn.media.map(toMediaBlock), { type: 'text', text: turn.text }]);
      continue;
    }
    const blocks = turn.parts.flatMap((part) => toBlocks(part, turn === turns.at(-1)));
    const ownCalls = turn.parts.filter(isTool).filter((call) => !isHosted(call));
    add('assistant', blocks);
    add('user', ownCalls.map(toResult));
  }
  return messages;
}
