'use client';
import { forwardRef } from 'react';
import { isSettled } from '../../core/history';
import type { Message, MessageInput } from '../../core/message';
import { RegenerateIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { regenerate } from '../../threads/branches';
import { ActionButton } from '../message/action-button';
import { useMessageRoot } from '../message/context';

export interface MessageRegenerateProps extends PartProps<'button'> {
  /** Called for a new version of the reply, in place of asking the provider's chat. */
  onRegenerate?: (message: MessageInput) => void;
}

/** Whether the message before this one, not counting notices, is the user's. */
function answersUser(messages: readonly Message[], id: string | undefined): boolean {
  let index = messages.findLastIndex((message) => message.id === id);
  while (messages[--index]?.role === 'system');
  return messages[index]?.role === 'user';
}

/** A `button` on a reply that has ended, which asks for it again. */
export const MessageRegenerate = forwardRef<HTMLButtonElement, MessageRegenerateProps>(
  function MessageRegenerate({ onRegenerate, ...props }, ref) {
    const { message } = useMessageRoot('<MessageRegenerate>');
    const t = useLabels();
    const chat = useOptionalChat();
    const isReply = message.role === 'assistant' && isSettled(message);
    const canAsk = useOptionalChatSelector(
      ({ getState }) =>
        isReply &&
        !message.author?.human &&
        getState().recipient !== 'person' &&
        answersUser(getState().messages, message.id),
    );
    if (!isReply || !(onRegenerate || canAsk)) return null;
    return (
      <ActionButton
        ref={ref}
        slotName="regenerateButton"
        label={t('regenerate')}
        Icon={RegenerateIcon}
        onPress={() =>
          onRegenerate ? onRegenerate(message) : chat && void regenerate(chat, message.id ?? '')
        }
        {...props}
      />
    );
  },
);
