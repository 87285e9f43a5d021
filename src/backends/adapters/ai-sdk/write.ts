import { isTool } from '../../../core/history';
import type { Message, Part, ToolPart } from '../../../core/message';
import { asNote, continuedReply, resultOf, stepsOf, stored } from '../../shared/history';
import type { JsonObject } from '../../shared/json';
import { dataPartsIn } from './data-parts';
import { writeFile, writeSource } from './files-and-sources';
import { splitBlocks } from './text-blocks';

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

function toParts(part: Part, isOpen: boolean): JsonObject[] {
  switch (part.type) {
    case 'text':
    case 'reasoning':
      return splitBlocks(part).map((block) => ({ type: part.type, ...block }));
    case 'tool':
      return [toToolPart(part, isOpen)];
    case 'component': {
      const { id = part.id } = stored<{ id: string }>(part, 'aiSdk');
      return [{ type: `data-${part.name}`, id, data: part.props ?? null }];
    }
    case 'source':
      return writeSource(part);
    case 'file':
      return [writeFile(part)];
  }
}

/** A provider refuses the id or signature of a block that it never finished, so a cut step goes as plain text. */
function withoutSignatures(step: readonly Part[]): readonly Part[] {
  if (step.some(isTool)) return step;
  return step.flatMap((part) => {
    if (part.type !== 'text' && part.type !== 'reasoning') return part;
    return part.text ? { ...part, providerData: undefined } : [];
  });
}

function toMessageParts(message: Message, isContinued: boolean): JsonObject[] {
  const wasCut = ['stopped', 'interrupted', 'error'].includes(message.status);
  const parts = stepsOf(message).flatMap((step, index, steps) => {
    const isLast = index === steps.length - 1;
    return [
      ...(message.role === 'assistant' ? [{ type: 'step-start' }] : []),
      ...(isLast && wasCut ? withoutSignatures(step) : step).flatMap((part) =>
        toParts(part, isLast && isContinued),
      ),
    ];
  });
  return [...parts, ...dataPartsIn(message.metadata).map((part) => ({ ...part }))];
}

/** The id that the route gave a reply, if it gave one. */
export const routeIdOf = (message: Message) => stored<{ id: string }>(message, 'aiSdk').id;

export function toUiMessages(history: readonly Message[]): JsonObject[] {
  const reply = continuedReply(history);
  // The SDK looks for answers in the last message only.
  const ordered = reply ? [...history.filter((message) => message !== reply), reply] : history;

  return ordered.flatMap((message): JsonObject[] => {
    const { role } = message;
    // They go as parts.
    const metadata = message.metadata && { ...message.metadata, dataParts: undefined };
    const id = routeIdOf(message) ?? message.id;
    // The SDK warns of a system message from a client, and several providers refuse one in mid-history.
    if (message.hidden && role !== 'assistant') {
      return [{ id, role: 'user', parts: [{ type: 'text', text: asNote(message.content) }] }];
    }
    const parts = toMessageParts(message, message === reply);
    return parts.length ? [{ id, role, metadata, parts }] : [];
  });
}
