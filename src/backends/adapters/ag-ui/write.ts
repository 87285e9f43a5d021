import { isTool } from '../../../core/history';
import type { FilePart, Message, Part, ToolPart } from '../../../core/message';
import { nestedIn } from '../../../core/nested-parts';
import { filesOf, describeFile, readInline, typeOf, absoluteUrl } from '../../shared/files';
import { asNote, inputOf, resultOf, stepsOf, stored } from '../../shared/history';
import { isFromGraph } from './lang-graph';
import type { PartData, ResultData, RunData, WireMessage } from './types';

function toResult(call: ToolPart, fallbackId: string): WireMessage {
  const { messageId = fallbackId, content = resultOf(call) } = stored<ResultData>(call, 'agUiResult');
  const error = call.state === 'done' ? undefined : (call.error ?? resultOf(call));
  return { id: messageId, role: 'tool', toolCallId: call.id, content, error };
}

/** A call whose subagent is still at work. The agent gives it its result. */
const isDelegating = (part: Part) => isTool(part) && part.state === 'running' && nestedIn(part).length > 0;

/** What subagents that are still at work need back: the calls that the app has answered, under the subagent's id. */
function fromSubagents(parts: readonly Part[], resumed: readonly ToolPart[]): WireMessage[] {
  return parts.filter(isDelegating).flatMap((parent) => {
    const answered = nestedIn(parent)
      .filter(isTool)
      .filter((call) => !call.remote && !call.approval);
    const messages = answered.flatMap((call) => {
      const { subagentRunId } = stored<PartData>(call, 'agUi');
      return fromStep([call], call.id, resumed).map((message) => ({ ...message, subagentRunId }));
    });
    return [...messages, ...fromSubagents(nestedIn(parent), resumed)];
  });
}

/** One step as messages, each followed by the results of its calls. The agent answers a resumed call itself. */
function fromStep(parts: readonly Part[], stepId: string, resumed: readonly ToolPart[]): WireMessage[] {
  const groups: [WireMessage, ...WireMessage[]][] = [];
  parts.forEach((part, index) => {
    const { messageId, encryptedValue, standIn } = stored<PartData>(part, 'agUi');
    const id = messageId ?? `${stepId}-${index}`;
    if (part.type === 'text' || part.type === 'reasoning') {
      const role = part.type === 'text' ? 'assistant' : 'reasoning';
      groups.push([{ id, role, content: part.text, encryptedValue }]);
    }
    if (!isTool(part) || standIn) return;
    let group = groups.findLast(
      ([first]) => first.role === 'assistant' && (!messageId || first.id === messageId),
    );
    if (!group) groups.push((group = [{ id, role: 'assistant' }]));
    const call = { name: part.name, arguments: JSON.stringify(inputOf(part)) };
    (group[0].toolCalls ??= []).push({ id: part.id, type: 'function', function: call, encryptedValue });
    if (!resumed.includes(part) && !isDelegating(part))
      group.push(toResult(part, `${stepId}-${index}-result`));
  });
  return groups.flat();
}

function toContentPart(file: FilePart): object {
  const { url, id, name: filename, size } = file;
  // A `file` source is a provider's handle, and an agent drops one that it does not know.
  if (!url) return { type: 'text', text: describeFile(file) };
  const mimeType = typeOf(file);
  const value = readInline(url)?.base64;
  return {
    type: /^(image(?!\/svg)|audio|video)\//.exec(mimeType)?.[1] ?? 'document',
    source:
      value === undefined
        ? { type: 'url', value: absoluteUrl(url), mimeType }
        : { type: 'data', value, mimeType },
    metadata: { id, filename, size },
  };
}

/**
 * LangGraph gives its own results to the calls that the user left waiting, under ids that we never learn.
 * Its adapter would add ours as second results, which a model refuses.
 */
function withoutAbandonedCalls(reply: Message, resumed: readonly ToolPart[]): Message {
  const { interrupts } = stored<RunData>(reply, 'agUi');
  if (!Array.isArray(interrupts) || !interrupts.some(isFromGraph)) return reply;
  const isAbandoned = (part: Part) =>
    isTool(part) &&
    !resumed.includes(part) &&
    !part.providerData?.agUiResult &&
    ['declined', 'interrupted'].includes(part.state);
  return { ...reply, parts: reply.parts.filter((part) => !isAbandoned(part)) };
}

export function toWireMessages(messages: readonly Message[], resumed: readonly ToolPart[]): WireMessage[] {
  const wire = messages.flatMap((message): WireMessage[] => {
    const { id, role, content } = message;
    if (role === 'user' && message.hidden) return [{ id, role, content: asNote(content) }];
    const files = role === 'user' ? filesOf(message).map(toContentPart) : [];
    if (files.length)
      return [{ id, role, content: [...(content ? [{ type: 'text', text: content }] : []), ...files] }];
    if (role !== 'assistant') return [{ id, role, content }];
    const own = stepsOf(withoutAbandonedCalls(message, resumed)).flatMap((parts, step) =>
      fromStep(parts, `${id}-${step}`, resumed),
    );
    return [...own, ...fromSubagents(message.parts, resumed)];
  });
  // A server that gives every reply the same id would treat the later ones as edits of the first.
  const ids = new Set<string>();
  return wire.map((message, index) => {
    const id = ids.has(message.id) ? `${message.id}-${index}` : message.id;
    ids.add(id);
    return { ...message, id };
  });
}
