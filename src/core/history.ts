import { warn } from './dev';
import { createId } from './id';
import type { Message, MessageInput, Part, ToolPart } from './message';
import { allParts, mapParts } from './nested-parts';
import { textOf, toMessage } from './to-message';

export const isTool = (part: Part): part is ToolPart => part.type === 'tool';

export const isQuestion = ({ role, hidden }: Message) => role === 'user' && !hidden;

export const awaitsUser = (part: Part) =>
  isTool(part) && (part.state === 'awaiting-approval' || part.state === 'awaiting-input');

/** Whether any call waits for the user, a sub-agent's too. */
export const needsUser = (parts: readonly Part[]) => allParts(parts).some(awaitsUser);

export const isOver = ({ state }: ToolPart) => ['done', 'failed', 'declined', 'interrupted'].includes(state);

export const declined = (part: ToolPart): Partial<ToolPart> => ({
  state: 'declined',
  ...(part.approval && { approval: { ...part.approval, approved: false } }),
});

const isUnfinished = (part: ToolPart) => ['streaming-input', 'pending', 'running'].includes(part.state);

/** The server has this call, and may give its result when a paused reply goes on. */
const isOnServer = ({ approval, remote, state }: ToolPart) =>
  approval?.approved || (remote && state === 'running');

/** A message to a person that did not get there. */
export const isUnsent = ({ role, status }: Partial<Message>) =>
  role === 'user' && (status === 'error' || status === 'interrupted');

/** A call whose input never arrived whole means nothing to a model. */
const isWhole = (part: Part) => !isTool(part) || part.inputText === undefined;

/** Leaves no tool call open, as a reply that has ended must. */
export const closeTools = (parts: readonly Part[]) =>
  mapParts(parts, (part) => {
    if (!isTool(part)) return part;
    if (awaitsUser(part)) return { ...part, ...declined(part) };
    return isUnfinished(part) ? { ...part, state: 'interrupted' } : part;
  });

/** What a retry keeps of a reply: everything up to its last tool call, so that none runs twice. */
export function keptForRetry(reply: Message): Pick<Message, 'parts' | 'content'> {
  const whole = reply.parts.filter(isWhole);
  const parts = whole.slice(0, whole.findLastIndex(isTool) + 1);
  return { parts, content: textOf(parts) };
}

/** A turn's copy of its reply lacks a thumb that was given since it began. */
export const withFeedbackOf = ({ feedback }: Message, reply: Message): Message =>
  feedback ? { ...reply, feedback } : reply;

/** The messages for a backend. `reply` comes last, and only once it has something to extend. */
export function historyFor(messages: readonly Message[], reply: Message): Message[] {
  return [...messages.filter(({ id }) => id !== reply.id), reply]
    .map((message) =>
      message.parts.every(isWhole) ? message : { ...message, parts: message.parts.filter(isWhole) },
    )
    .map((message): Message => (message.status === 'sending' ? { ...message, status: 'complete' } : message))
    .filter((message) => message.role !== 'assistant' || message.parts.length > 0 || message.providerData);
}

/** No user message has had an answer yet. */
export function isFirstTurn(history: readonly Message[], replyId: string): boolean {
  const firstQuestion = history.findIndex(({ role }) => role === 'user');
  return !history.some(
    ({ role, id }, index) => role === 'assistant' && index > firstQuestion && id !== replyId,
  );
}

/** No turn is writing it, or waiting to go on with it. */
export const isSettled = ({ status }: MessageInput) => status !== 'streaming' && status !== 'paused';

export const isInFlight = ({ status }: Message) => status === 'streaming' || status === 'sending';

/** Takes in messages from outside. Nothing runs for them, so what was in flight is interrupted. */
export function restore(inputs: readonly MessageInput[]): Message[] {
  const ids = new Set<string>();
  return inputs.map((input) => {
    let message = toMessage(input);
    if (ids.has(message.id)) {
      warn(`Two messages have the id "${message.id}". One was given another.`);
      message = { ...message, id: createId() };
    }
    ids.add(message.id);
    if (isInFlight(message)) return { ...message, status: 'interrupted', parts: closeTools(message.parts) };
    if (!needsUser(message.parts)) return message;
    const parts = mapParts(message.parts, (part) =>
      isTool(part) && isUnfinished(part) && !isOnServer(part) ? { ...part, state: 'interrupted' } : part,
    );
    return { ...message, status: 'paused', parts };
  });
}
