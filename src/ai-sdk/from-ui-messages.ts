import type { UIMessage } from 'ai';
import { awaitsUser, closeTools } from '../core/history';
import type { Message } from '../core/message';
import { readUiMessage } from './read-ui-message';

interface FromUIMessagesOptions {
  /** The components that your chat has. A `data-<name>` part is drawn only if one has that name. */
  components?: readonly { name: string }[];
}

/** Converts the AI SDK's stored messages, for `initialMessages` or a list's `messages`. It also runs on a server. */
export function fromUIMessages(
  messages: readonly UIMessage[],
  { components = [] }: FromUIMessagesOptions = {},
): Message[] {
  if (!Array.isArray(messages)) throw new TypeError('fromUIMessages() takes an array of AI SDK messages.');
  const names = components.map(({ name }) => name);
  return messages.map((given: UIMessage, index) => {
    const message = readUiMessage(given, names, Date.now());
    const isWaiting = index === messages.length - 1 && message.parts.some(awaitsUser);
    return isWaiting ? { ...message, status: 'paused' } : { ...message, parts: closeTools(message.parts) };
  });
}
