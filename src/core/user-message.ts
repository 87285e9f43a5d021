import type { SendInput } from './chat/types';
import { ChatError } from './errors';
import type { Message, MessageInput } from './message';
import { partsOf, toMessage } from './to-message';

export const DEFAULT_MAX_MESSAGE_LENGTH = 32_000;

/** Counts an emoji as one character where `length` counts two. */
export function countCharacters(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}

function toFields(input: SendInput): Partial<Message> {
  if (typeof input === 'string') return { content: input };
  if (input && 'value' in input)
    return { content: input.value, ...(input.label !== input.value && { label: input.label }) };
  if (input?.files) {
    const { files, ...fields } = input;
    const text = partsOf({ role: 'user', content: '', ...fields });
    return { ...fields, parts: [...files.map((file) => ({ ...file, type: 'file' as const })), ...text] };
  }
  if (input?.content !== undefined || input?.parts) return input;
  throw new TypeError(
    'send() takes text, a { label, value } choice, or an object with `content` or `files`.',
  );
}

/** The message for what `send` was given, unless there is nothing in it. */
export function toUserMessage(input: SendInput): Message | undefined {
  const message = toMessage({ ...toFields(input), role: 'user', status: 'complete' } as MessageInput);
  return message.content.trim() || message.parts.some(({ type }) => type !== 'text') ? message : undefined;
}

export function findTooLong({ content }: Message, max = DEFAULT_MAX_MESSAGE_LENGTH): ChatError | undefined {
  const length = countCharacters(content);
  if (length <= max) return undefined;
  const message = `The message has ${length} characters and the limit is ${max}. Shorten it, or raise \`maxMessageLength\`.`;
  return new ChatError(message, { code: 'message-too-long' });
}

/** Spots a message sent twice in one tick, as StrictMode does with a send on mount. */
export function createRepeatGuard() {
  const sent = new Map<string, Promise<void>>();
  return {
    run({ content, parts }: Message, send: () => Promise<void>): Promise<void> {
      const key = parts.every(({ type }) => type === 'text') ? content : JSON.stringify(parts);
      const earlier = sent.get(key);
      if (earlier) return earlier;
      queueMicrotask(() => sent.delete(key));
      const result = send();
      sent.set(key, result);
      return result;
    },
    /** After a stop or a clear, the same text is a new message. */
    reset: () => sent.clear(),
  };
}
