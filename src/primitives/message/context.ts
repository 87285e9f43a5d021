'use client';
import { createContext, type ReactNode } from 'react';
import type { Author, Message, MessageInput } from '../../core/message';
import { useRootContext } from '../../internal/hooks/parts';
import type { MessageContextValue } from '../../react/provider/message-context';
import type { Density, ReplyStyle } from '../../react/provider/settings';

export type Feedback = NonNullable<Message['feedback']>;

/** An edit under way. `MessageEdit` brings the editor, so that a message that cannot be edited loads none. */
export interface Editing {
  editor: ReactNode;
  onEdit?: (text: string, message: MessageInput) => void;
  restoreFocus: () => void;
  /** It began before this row was drawn, so the editor leaves the focus where it is. */
  isResumed?: boolean;
  /** The text so far, for a message that no chat holds. */
  text?: string;
}

interface MessageRootValue extends MessageContextValue {
  author?: Author;
  density: Density;
  replyStyle: ReplyStyle;
  editing?: Editing;
  setEditing: (editing: Editing | undefined) => void;
  /** The thumb of a message that no chat holds. `null` means that it was taken back. */
  ownFeedback?: Feedback | null;
  setOwnFeedback: (feedback: Feedback | null) => void;
}

export const MessageRootContext = createContext<MessageRootValue | undefined>(undefined);

export const useMessageRoot = (user: string) =>
  useRootContext(MessageRootContext, user, 'a <MessageRoot>, a <Bubble> or a <ChatMessage>');
