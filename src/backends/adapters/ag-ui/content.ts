import type { Chunk } from '../../../core/chunk';
import { createId } from '../../../core/id';
import {
  activityChunks,
  callChunks,
  chunkOf,
  resultChunk,
  textChunk,
  type CallEntry,
  type Owner,
  type TextEntry,
} from './entries';
import { patched } from './patch';
import type { Transcript } from './transcript';
import type { AgentEvent } from './types';

/** Reads the events that make text, reasoning, tool calls and activities: the agent's own, or those of one subagent. */
export function createContentReader(
  transcript: Transcript,
  isComponentName: (name: string) => boolean,
  owner?: Owner,
) {
  /** What an event without an id continues. */
  const open: { text?: string; reasoning?: string; call?: string } = {};
  const otherRoleIds = new Set<string>();

  function* readText(
    kind: TextEntry['kind'],
    { type, messageId, role, delta }: AgentEvent,
  ): Generator<Chunk> {
    const id = (open[kind] = messageId ?? open[kind] ?? createId());
    if (type.endsWith('_END')) open[kind] = undefined;
    if (kind === 'text' && role && role !== 'assistant') otherRoleIds.add(id);
    if (typeof delta !== 'string' || !delta || otherRoleIds.has(id)) return;
    const entry = transcript.find(kind, id);
    if (!entry) {
      yield* transcript.add({ kind, id, text: delta, owner });
      return;
    }
    entry.text += delta;
    yield chunkOf(entry, { type: kind, id, text: delta });
  }

  function* endCall(call: CallEntry): Generator<Chunk> {
    if (call.ended) return;
    call.ended = true;
    yield* callChunks(call);
  }

  function* readCall(event: AgentEvent): Generator<Chunk> {
    const { type, toolCallName: name, content } = event;
    const id = (open.call = event.toolCallId ?? open.call);
    const delta = typeof event.delta === 'string' ? event.delta : '';
    const call = transcript.find('call', id);
    if (!id) return;
    if (type === 'TOOL_CALL_RESULT') {
      const result = { messageId: event.messageId, content };
      if (call) yield* endCall(call);
      if (call) call.result = result;
      yield resultChunk(id, result);
    } else if (!call) {
      const messageId = event.parentMessageId || undefined;
      if (name) yield* transcript.add({ kind: 'call', id, name, text: delta, messageId, owner });
    } else if (type === 'TOOL_CALL_END') {
      yield* endCall(call);
    } else if (delta) {
      call.text += delta;
      call.ended = false;
      yield chunkOf(call, { type: 'tool-input', id, name: call.name, delta });
    }
  }

  function* readEncrypted({ subtype, entityId: id, encryptedValue }: AgentEvent): Generator<Chunk> {
    const entry =
      subtype === 'tool-call'
        ? transcript.find('call', id)
        : (transcript.find('reasoning', id) ?? transcript.find('text', id));
    if (entry) {
      entry.encryptedValue = encryptedValue;
      if (entry.kind !== 'call') yield textChunk(entry, '');
      else if (entry.ended) yield* callChunks(entry);
    } else if (id && subtype !== 'tool-call') {
      yield* transcript.add({ kind: 'reasoning', id, text: '', encryptedValue, owner });
    }
  }

  function* readActivity(event: AgentEvent): Generator<Chunk> {
    const { type, messageId: id = '', activityType: name = '', content } = event;
    const entry = transcript.find('activity', id);
    const isDelta = type === 'ACTIVITY_DELTA';
    if (!entry && !isDelta)
      yield* transcript.add({
        kind: 'activity',
        id,
        name,
        content,
        isComponent: isComponentName(name),
        owner,
      });
    if (!entry || event.replace === false) return;
    entry.content = isDelta ? patched(entry.content, event.patch, 'activity') : content;
    yield* activityChunks(entry);
  }

  return {
    *read(event: AgentEvent): Generator<Chunk> {
      const { type, name = '' } = event;
      if (type === 'REASONING_ENCRYPTED_VALUE') yield* readEncrypted(event);
      else if (type.startsWith('TEXT_MESSAGE_')) yield* readText('text', event);
      else if (/^(REASONING_MESSAGE|THINKING)_/.test(type)) yield* readText('reasoning', event);
      else if (type.startsWith('TOOL_CALL_')) yield* readCall(event);
      else if (type === 'ACTIVITY_SNAPSHOT' || type === 'ACTIVITY_DELTA') yield* readActivity(event);
      else if (type === 'CUSTOM' && isComponentName(name)) {
        yield* transcript.add({
          kind: 'activity',
          id: createId(),
          name,
          content: event.value,
          isComponent: true,
          owner,
        });
      }
    },
    /** A call that came as chunks has no end of its own. */
    *endCalls(): Generator<Chunk> {
      for (const call of transcript.calls()) yield* endCall(call);
    },
  };
}
