import { isCall, isSubagents, type Entry } from './entries';
import type { WireMessage } from './types';

export const afterQuestion = (messages: readonly WireMessage[]) =>
  messages.slice(messages.findLastIndex(({ role, subagentRunId }) => role === 'user' && !subagentRunId) + 1);

function entriesOf(
  message: WireMessage,
  all: readonly WireMessage[],
  isComponentName: (name: string) => boolean,
): Entry[] {
  const { id, role, content, encryptedValue, activityType: name = '' } = message;
  const text = typeof content === 'string' ? content : '';
  if (role === 'activity')
    return [{ kind: 'activity', id, name, content, isComponent: isComponentName(name) }];
  if (role === 'reasoning') return [{ kind: 'reasoning', id, text, encryptedValue }];
  if (role !== 'assistant') return [];
  const calls = (message.toolCalls ?? []).map((call): Entry => {
    const answer = all.find(({ toolCallId }) => toolCallId === call.id);
    return {
      kind: 'call',
      id: call.id,
      name: call.function.name,
      text: call.function.arguments,
      messageId: id,
      encryptedValue: call.encryptedValue,
      ended: true,
      result: answer && { messageId: answer.id, content: answer.content, error: answer.error },
    };
  });
  return text ? [{ kind: 'text', id, text, encryptedValue }, ...calls] : calls;
}

/** Whether the chat had this entry before the run began. */
export const wasSent = (entry: Entry, sent: readonly WireMessage[]) =>
  sent.some(({ id, toolCalls }) =>
    isCall(entry) ? toolCalls?.some((call) => call.id === entry.id) : id === entry.id,
  );

/** A snapshot is the whole conversation. This returns the part of it that belongs to the current call. */
export function fromSnapshot(
  snapshot: readonly WireMessage[],
  current: readonly Entry[],
  sent: readonly WireMessage[],
  isComponentName: (name: string) => boolean,
): Entry[] {
  const reply = afterQuestion(snapshot);
  const earlierSteps = afterQuestion(sent);
  const isStreaming = ({ kind, id }: Entry) =>
    current.some((entry) => entry.kind === kind && entry.id === id);
  // Some servers replace the ids of the messages that they were sent.
  const isRepeat = (entry: Entry) =>
    wasSent(entry, earlierSteps) ||
    (entry.kind === 'text' &&
      earlierSteps.some(({ role, content }) => role === 'assistant' && content === entry.text));
  const isNested = ({ kind, id }: Entry) =>
    current.some((entry) => entry.owner && entry.kind === kind && entry.id === id);
  const next = reply
    .flatMap((message) =>
      entriesOf(message, reply, isComponentName).filter(
        (entry) => isStreaming(entry) || !(message.subagentRunId ?? isRepeat(entry)),
      ),
    )
    .filter((entry) => !isNested(entry));

  // Many servers never store reasoning or activities, so a snapshot with none does not retract them.
  const unstored = ['reasoning', 'activity'].filter((kind) => !snapshot.some(({ role }) => role === kind));
  let previous = -1;
  current.forEach((entry, index) => {
    // A subagent's work stays as it was streamed, after the call that it goes under.
    if (!unstored.includes(entry.kind) && !isSubagents(entry)) return;
    const parent = next.findIndex((each) => isCall(each) && each.id === entry.owner?.parentId);
    previous = Math.min(next.length, Math.max(index, parent + 1, previous + 1));
    next.splice(previous, 0, entry);
  });
  return next;
}
