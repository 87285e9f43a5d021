import type { UIMessage } from 'ai';
import { awaitsUser, closeTools } from '../core/history';
import type { Message, MessageError } from '../core/message';
import { isEqual } from '../internal/hooks/use-stable';
import { withAnswers, type CallAnswer } from './answer-call';
import { readUiMessage } from './read-ui-message';
import { isBusy, type SdkChat } from './sdk-chat';

/** What the SDK has no place for. It lasts as long as the page. */
export interface MessageMarks {
  /** How a reply ended, if it did not end well. */
  outcome?: { status: 'stopped' | 'error'; error?: MessageError };
  feedback?: Message['feedback'];
}

type Place = 'earlier' | 'last' | 'streaming';

/** Earlier versions of the SDK copy a tool's whole input and output with each token. */
const COMPARED_DEPTH = 32;

/** The id of the reply that is shown until the SDK has one of its own. */
const placeholderId = (question: UIMessage) => `${question.id}:reply`;

/** The id by which the SDK regenerates a reply: its own, or for a placeholder its question's. */
export const sdkIdOf = (id: string, { messages }: SdkChat) =>
  messages.find((message) => placeholderId(message) === id)?.id ?? id;

/** The id under which the reply to the last question is shown. */
export function lastReplyId({ messages }: SdkChat): string | undefined {
  const last = messages.at(-1);
  return last && (last.role === 'assistant' ? last.id : placeholderId(last));
}

function withStatus(message: Message, place: Place, { outcome }: MessageMarks): Message {
  if (message.role !== 'assistant') return message;
  if (outcome) return { ...message, ...outcome, parts: closeTools(message.parts) };
  if (place === 'streaming') return { ...message, status: 'streaming' };
  if (place === 'last' && message.parts.some(awaitsUser)) return { ...message, status: 'paused' };
  // The page may yet give an open call its output.
  return place === 'last' && message.status === 'complete'
    ? message
    : { ...message, parts: closeTools(message.parts) };
}

/** Takes from `old` each value that has not changed. The list draws only what is a new object. */
function reuseUnchanged(old: Message | undefined, next: Message): Message {
  if (!old) return next;
  const reuse = <Value>(before: unknown, now: Value) =>
    isEqual(before, now, COMPARED_DEPTH) ? (before as Value) : now;
  const withParts = { ...next, parts: next.parts.map((part, index) => reuse(old.parts[index], part)) };
  const fields = Object.entries(withParts).map(([key, value]) => [
    key,
    reuse(old[key as keyof Message], value),
  ]);
  return reuse(old, Object.fromEntries(fields) as Message);
}

/** Turns the SDK's messages into Confab's. Only those that have changed are converted again. */
export function createMessageView() {
  const marks = new Map<string, MessageMarks>();
  let cache = new Map<string, { inputs: unknown[]; message: Message }>();

  function convert(given: UIMessage, place: Place, components: readonly string[]) {
    const own = marks.get(given.id);
    const inputs = [given, place, own, components];
    const old = cache.get(given.id);
    if (old?.inputs.every((input, index) => input === inputs[index])) return old;
    const read = readUiMessage(given, components, old?.message.createdAt ?? Date.now());
    const message = {
      ...withStatus(read, place, own ?? {}),
      ...(own?.feedback && { feedback: own.feedback }),
    };
    return { inputs, message: reuseUnchanged(old?.message, message) };
  }

  /** A question that the SDK has no reply to gets a row while it waits, and keeps one that says why it failed. */
  function withPlaceholders(sdk: SdkChat): UIMessage[] {
    return sdk.messages.flatMap((message, index, all) => {
      const next = all[index + 1];
      if (message.role === 'assistant' || next?.role === 'assistant') return message;
      const id = placeholderId(message);
      const outcome = marks.get(id)?.outcome;
      const hasRow = next ? outcome?.status === 'error' : isBusy(sdk) || outcome;
      return hasRow ? [message, { id, role: 'assistant', parts: [] }] : message;
    });
  }

  return {
    marksOf: (id = '') => marks.get(id),
    mark: (id: string | undefined, more: MessageMarks) =>
      void (id && marks.set(id, { ...marks.get(id), ...more })),
    forget: () => marks.clear(),

    read(sdk: SdkChat, components: readonly string[], held: readonly CallAnswer[]): Message[] {
      const lastPlace = isBusy(sdk) ? 'streaming' : 'last';
      const entries = withPlaceholders(sdk).map((each, index, all) =>
        index === all.length - 1
          ? convert(withAnswers(each, held), lastPlace, components)
          : convert(each, 'earlier', components),
      );
      cache = new Map(entries.map((entry) => [entry.message.id, entry]));
      return entries.map(({ message }) => message);
    },
  };
}
