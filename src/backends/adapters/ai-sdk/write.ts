import type { FilePart, Message, Part, ToolPart } from '../../../core/message';
import { describeFile, typeOf, absoluteUrl } from '../../shared/files';
import { asNote, continuedReply, resultOf, stepsOf, stored } from '../../shared/history';
import type { JsonObject } from '../../shared/json';

/** What a tool part must carry back to the server. */
export interface CallData {
  dynamic: boolean;
  providerExecuted: boolean;
  toolMetadata: unknown;
  callProviderMetadata: unknown;
  resultProviderMetadata: unknown;
  approval: JsonObject;
}

function outcomeOf(call: ToolPart, signed: JsonObject | undefined, isOpen: boolean): JsonObject {
  const { state, output = null, error } = call;
  const approval = call.approval && {
    ...signed,
    id: call.approval.id,
    approved: Boolean(call.approval.approved),
  };
  // The server acts on `approval-responded`, so an answer has that state only the first time it is sent.
  if (approval && isOpen && (state === 'running' || state === 'declined')) {
    return { state: 'approval-responded', approval };
  }
  if (approval && state === 'declined')
    return { state: 'output-denied', approval: { ...approval, approved: false } };
  const granted = approval?.approved && { approval };
  if (state === 'done') return { state: 'output-available', output, ...granted };
  return { state: 'output-error', errorText: error ?? resultOf(call), ...granted };
}

function toToolPart(call: ToolPart, isOpen: boolean): JsonObject {
  const { dynamic, approval, ...kept } = stored<CallData>(call, 'aiSdk');
  const outcome = outcomeOf(call, approval, isOpen);
  const isBroken = outcome.state === 'output-error' && typeof call.input === 'string';
  return {
    ...kept,
    ...(dynamic ? { type: 'dynamic-tool', toolName: call.name } : { type: `tool-${call.name}` }),
    toolCallId: call.id,
    input: isBroken ? {} : (call.input ?? {}),
    ...outcome,
  };
}

function toFilePart(file: FilePart): JsonObject {
  const { url, id, name, size } = file;
  const ours = id && { providerMetadata: { confab: { id, ...(size !== undefined && { size }) } } };
  // The SDK's file part must have an address.
  if (!url) return { type: 'text', text: describeFile(file), ...ours };
  return { type: 'file', url: absoluteUrl(url), mediaType: typeOf(file), filename: name, ...ours };
}

function toParts(part: Part, isOpen = false): JsonObject[] {
  const { providerMetadata } = stored<JsonObject>(part, 'aiSdk');
  switch (part.type) {
    case 'text':
    case 'reasoning':
      return [{ type: part.type, text: part.text, providerMetadata }];
    case 'tool':
      return [toToolPart(part, isOpen)];
    case 'component':
      return [{ type: `data-${part.name}`, id: part.id, data: part.props ?? null }];
    case 'source':
      return part.url
        ? [{ type: 'source-url', sourceId: part.id ?? part.url, url: part.url, title: part.title }]
        : [];
    case 'file':
      return [toFilePart(part)];
  }
}

export const serverIdOf = (message: Message) => stored<{ id: string }>(message, 'aiSdk').id ?? message.id;

export function toUiMessages(history: readonly Message[]): JsonObject[] {
  const reply = continuedReply(history);
  // The SDK looks for answers in the last message only.
  const ordered = reply ? [...history.filter((message) => message !== reply), reply] : history;

  return ordered.flatMap((message): JsonObject[] => {
    const { role, metadata } = message;
    const id = serverIdOf(message);
    // The SDK warns of a system message from a client, and several providers refuse one in mid-history.
    if (message.hidden && role !== 'assistant') {
      return [{ id, role: 'user', parts: [{ type: 'text', text: asNote(message.content) }] }];
    }
    const parts = stepsOf(message).flatMap((step, index, steps) => [
      ...(role === 'assistant' ? [{ type: 'step-start' }] : []),
      ...step.flatMap((part) => toParts(part, message === reply && index === steps.length - 1)),
    ]);
    return parts.length ? [{ id, role, metadata, parts }] : [];
  });
}
