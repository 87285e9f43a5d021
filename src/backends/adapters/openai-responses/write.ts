import { isTool } from '../../../core/history';
import type { Part, ToolPart } from '../../../core/message';
import { inputOf, resultOf, stored } from '../../shared/history';
import { PDF, type Media } from '../../shared/model/media';
import type { Turn } from '../../shared/model/prompt';
import type { Item } from './types';

const itemOf = (part: Part) => stored<Item>(part, 'openaiResponses');

/** A browser can alter a stored item, so only tool items are sent back whole: a message could claim any role. */
const hostedItem = (item: Partial<Item>) =>
  item.type?.endsWith?.('_call') ? { ...item, role: undefined } : undefined;

function hostedItems(call: ToolPart, withIds: boolean, isLastTurn: boolean): object[] {
  const item = hostedItem(itemOf(call));
  const items = item && (withIds || item.type === 'mcp_call') ? [item] : [];
  const { id, server_label, arguments: args } = stored<Item>(call, 'openaiResponsesApproval');
  // An approval that has no result must not be given again, or the call could run twice.
  const approve = Boolean(call.approval?.approved);
  if (!id || (approve && !item && !(isLastTurn && call.state === 'running'))) return items;
  return [
    { type: 'mcp_approval_request', id, name: call.name, server_label, arguments: args },
    { type: 'mcp_approval_response', approval_request_id: id, approve },
    ...items,
  ];
}

export const isHosted = (call: ToolPart) =>
  Boolean(hostedItem(itemOf(call)) ?? stored<Item>(call, 'openaiResponsesApproval').id);

function toItems(part: Part, withIds: boolean, isLastTurn: boolean): object[] {
  const { phase, summary = [], encrypted_content, ...item } = itemOf(part);
  const id = withIds ? item.id : undefined;
  if (part.type === 'reasoning') {
    return id && encrypted_content ? [{ type: 'reasoning', id, summary, encrypted_content }] : [];
  }
  if (part.type === 'text' && part.text) {
    const content = [{ type: 'output_text', text: part.text, annotations: [] }];
    return [
      { role: 'assistant', phase, ...(id ? { type: 'message', id, content } : { content: part.text }) },
    ];
  }
  if (!isTool(part)) return [];
  if (isHosted(part)) return hostedItems(part, withIds, isLastTurn);
  const args = JSON.stringify(inputOf(part));
  return [{ type: 'function_call', id, call_id: part.id, name: part.name, arguments: args }];
}

function toMediaPart({ mimeType, name, url, base64 }: Media): object {
  if (mimeType !== PDF) return { type: 'input_image', image_url: url, detail: 'auto' };
  return { type: 'input_file', ...(base64 ? { filename: name, file_data: url } : { file_url: url }) };
}

export function toInput(turns: readonly Turn[]): object[] {
  return turns.flatMap((turn) => {
    if (turn.role === 'user') {
      const { text, media } = turn;
      return [
        {
          role: 'user',
          content: media.length ? [...media.map(toMediaPart), { type: 'input_text', text }] : text,
        },
      ];
    }
    // The API refuses an item's id without the reasoning before it, and reasoning without the item after it.
    const reasoning = turn.parts.filter((part) => part.type === 'reasoning');
    const last = turn.parts.findLast((part) => part.type !== 'source');
    const withIds =
      reasoning.length > 0 &&
      reasoning.every((part) => itemOf(part).encrypted_content) &&
      Boolean(last && last.type !== 'reasoning' && itemOf(last).id);
    const ownCalls = turn.parts.filter(isTool).filter((call) => !isHosted(call));
    return [
      ...turn.parts.flatMap((part) => toItems(part, withIds, turn === turns.at(-1))),
      ...ownCalls.map((call) => ({ type: 'function_call_output', call_id: call.id, output: resultOf(call) })),
    ];
  });
}
