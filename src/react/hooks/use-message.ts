'use client';
import type { MessageInput, Part } from '../../core/message';
import { partsOf, textOf } from '../../core/to-message';
import { lastWrittenIndex, useLive } from '../../internal/hooks/live-text';
import { useRootContext } from '../../internal/hooks/parts';
import { MessageContext, type MessageState } from '../provider/message-context';

const ROOT = 'a <MessageRoot>, or a row of a <MessageList>';

/** The message of this row, and its neighbours. A token does not re-render the caller. */
export function useMessage(): MessageState {
  const { message, previous, next, isLast, group } = useRootContext(MessageContext, 'useMessage()', ROOT);
  return { message, previous, next, isLast, group };
}

/** A message's parts, with its growing text up to date. While that streams, the caller re-renders with each frame. */
export function useLiveParts(message: MessageInput): readonly Part[] {
  const parts = partsOf(message);
  const last = parts[lastWrittenIndex(parts)];
  const live = useLive(last, message.status === 'streaming' && last?.type === 'text');
  return parts.map((part) => (part === last ? live! : part));
}

/** The text of this row's message. While that streams, the caller re-renders with each frame. */
export function useMessageText(): string {
  const { message } = useRootContext(MessageContext, 'useMessageText()', ROOT);
  const parts = useLiveParts(message);
  return message.label ?? textOf(parts);
}
