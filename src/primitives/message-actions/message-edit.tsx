'use client';
import { forwardRef, useRef } from 'react';
import type { MessageInput } from '../../core/message';
import { EditIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { ActionButton } from '../message/action-button';
import { useMessageRoot } from '../message/context';
import { MessageEditor } from './message-editor';

export interface MessageEditProps extends PartProps<'button'> {
  /** Called with the new text, in place of changing the provider's chat. */
  onEdit?: (text: string, message: MessageInput) => void;
}

/** A `button` on a user's message. It puts a `MessageEditor` in the place of `MessageParts`. */
export const MessageEdit = forwardRef<HTMLButtonElement, MessageEditProps>(function MessageEdit(
  { onEdit, ...props },
  forwardedRef,
) {
  const { message, setEditing } = useMessageRoot('<MessageEdit>');
  const t = useLabels();
  const button = useRef<HTMLButtonElement>(null);
  const ref = useMergedRef(button, forwardedRef);
  const isUser = message.role === 'user';
  const isInChat = useOptionalChatSelector(
    ({ getState }) => isUser && getState().messages.findLastIndex(({ id }) => id === message.id) >= 0,
  );
  if (!isUser || !(onEdit || isInChat)) return null;
  const start = () =>
    setEditing({ editor: <MessageEditor />, onEdit, restoreFocus: () => button.current?.focus() });
  return (
    <ActionButton
      ref={ref}
      slotName="editButton"
      label={t('edit')}
      Icon={EditIcon}
      onPress={start}
      {...props}
    />
  );
});
