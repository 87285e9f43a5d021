'use client';
import { createContext, useContext, useMemo } from 'react';
import type { MessageInput } from '../../core/message';
import { diagnoseMessage } from './diagnose';

/** Where a message stands in a run from one author. */
export type GroupPosition = 'only' | 'first' | 'middle' | 'last';

export interface MessageState {
  /** While it streams, its text here lags behind. `useMessageText()` has the growing text. */
  message: MessageInput;
  /** The message above it in the list. */
  previous?: MessageInput;
  /** The message below it in the list. */
  next?: MessageInput;
  /** No message follows it. */
  isLast: boolean;
  /** Its place in a run from one author. Set only with `groupMessages`. */
  group?: GroupPosition;
}

export interface MessageContextValue extends MessageState {
  /** A later message's receipt says as much as this one's. */
  isReceiptImplied?: boolean;
}

/** Set by each row of a list, and by `MessageRoot`. */
export const MessageContext = createContext<MessageContextValue | undefined>(undefined);

export const continuesGroup = (group?: GroupPosition) => group === 'middle' || group === 'last';
export const groupGoesOn = (group?: GroupPosition) => group === 'first' || group === 'middle';

/** The message that a component was given, or else its row's. A copy of the row's message keeps the row's place. */
export function useGivenMessage(user: string, given?: MessageInput, isLast?: boolean): MessageContextValue {
  const row = useContext(MessageContext);
  const message = given ?? row?.message;
  if (!message)
    throw new Error(
      `${user} has no message. Pass it \`message\`, or put it inside a row of a <MessageList>.`,
    );
  return useMemo(() => {
    diagnoseMessage(message);
    const place = row?.message.id === message.id ? row : undefined;
    return { ...place, message, isLast: isLast ?? place?.isLast ?? true };
  }, [row, message, isLast]);
}
