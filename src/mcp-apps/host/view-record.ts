// What keeps a view from running anything twice, when a reload or the list's windowing shows it again.
import type { ChatHandle } from '../../core/chat/types';
import { isSettled, isTool } from '../../core/history';
import type { MessageInput, Part, ToolApp, ToolPart } from '../../core/message';
import { isRecord } from '../../core/message-fields';
import { allParts, nestedIn } from '../../core/nested-parts';

const MAX_RECORDS = 200;
const MAX_CALLS = 20;
/** Characters of JSON. The calls are stored with the message, and travel with it. */
const MAX_LENGTH = 200_000;

type StartupCall = NonNullable<ToolApp['startupCalls']>[number];
type Call = Omit<ToolPart, 'type'>;

export interface ViewRecord {
  /** The view has run before, or may have. */
  hasRun: boolean;
  calls: readonly StartupCall[];
  height?: number;
}

/** By the person's session, so that nothing passes to the next user. */
const records = new WeakMap<object, Map<string, ViewRecord>>();
const NO_CHAT = {};
/** The chat may be older than this file, and `performance.timeOrigin` is on another clock than `Date.now()`. */
const pageOpenedAt = () => Date.now() - performance.now();

/** Only a call that is seen being made in this page is known to be new. */
function isNew(chat: ChatHandle | undefined, call: Call, message: MessageInput | undefined): boolean {
  if (!message) return call.state !== 'done';
  // A quick reply may have ended before it is first drawn.
  if (chat && !chat.isExternal && message.id) return chat.internals.thread.hasBegun(message.id);
  return !isSettled(message) && (message.createdAt ?? Infinity) >= pageOpenedAt();
}

const storedCalls = ({ app }: Call) =>
  Array.isArray(app?.startupCalls)
    ? (app.startupCalls as StartupCall[]).filter((each) => isRecord(each) && isRecord(each.result))
    : [];

export const recordKey = (call: Call, message: MessageInput | undefined) =>
  JSON.stringify([message?.id, call.step, call.id, call.app?.resourceUri, call.app?.server]);

/** A retry carries finished calls into a new reply. This finds the reply that made the call. */
const firstReplyWith = (chat: ChatHandle | undefined, { id, app }: Call) =>
  chat
    ?.getState()
    .alternatives.find(({ message }) =>
      allParts(message.parts).some((part) => isTool(part) && part.id === id && part.app === app),
    )?.message;

export function recordOf(chat: ChatHandle | undefined, call: Call, shownIn: MessageInput | undefined) {
  const message = firstReplyWith(chat, call) ?? shownIn;
  const owner = chat?.getSendOptions(new AbortController().signal).session ?? chat ?? NO_CHAT;
  const known = records.get(owner) ?? new Map<string, ViewRecord>();
  records.set(owner, known);
  const key = recordKey(call, message);
  const calls = storedCalls(call);
  const record = known.get(key) ?? { hasRun: calls.length > 0 || !isNew(chat, call, message), calls };
  known.set(key, record);
  if (known.size > MAX_RECORDS) known.delete(known.keys().next().value as string);
  return record;
}

/** Returns whether there was room for it. */
export function addCall(record: ViewRecord, call: StartupCall): boolean {
  const calls = [...record.calls, call];
  if (calls.length > MAX_CALLS || JSON.stringify(calls).length > MAX_LENGTH) return false;
  record.calls = calls;
  return true;
}

/** Gives the result of each recorded call once, to a call with the same name and input. */
export function createReplay(record: ViewRecord) {
  const unused = [...record.calls];
  return (name: string, input: unknown) => {
    const text = JSON.stringify(input);
    const index = unused.findIndex((call) => call.name === name && JSON.stringify(call.input) === text);
    return index < 0 ? undefined : unused.splice(index, 1)[0]?.result;
  };
}

/** Puts the calls on the stored message. A reply that may yet go on is left, since the update would replace its parts. */
export function saveCalls(chat: ChatHandle, messageId: string, call: Call, { calls }: ViewRecord): void {
  const message = chat.getState().messages.find(({ id }) => id === messageId);
  if (chat.isExternal || message?.status !== 'complete') return;
  const isBehind = (part: Part): part is ToolPart & { app: ToolApp } =>
    part.type === 'tool' &&
    recordKey(part, message) === recordKey(call, message) &&
    storedCalls(part).length < calls.length;
  function withCalls(part: Part): Part {
    if (isBehind(part)) return { ...part, app: { ...part.app, startupCalls: calls } };
    const nested = nestedIn(part);
    return isTool(part) && allParts(nested).some(isBehind) ? { ...part, parts: nested.map(withCalls) } : part;
  }
  if (allParts(message.parts).some(isBehind))
    chat.updateMessage(messageId, { parts: message.parts.map(withCalls) });
}
