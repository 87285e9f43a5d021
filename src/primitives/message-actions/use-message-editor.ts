'use client';
import { flushSync } from 'react-dom';
import { useOptionalChat } from '../../react/provider/chat-context';
import { editMessage } from '../../threads/branches';
import { useMessageRoot } from '../message/context';

export interface MessageEditorState {
  /** `MessageEdit` has been pressed, and the edit is neither saved nor cancelled. */
  isEditing: boolean;
  /** Sends `text` as a new version of the message. */
  save: (text: string) => void;
  /** Leaves the message as it was, and gives the focus back to `MessageEdit`. */
  cancel: () => void;
}

/** For an editor of your own. Call it under a `MessageRoot`. */
export function useMessageEditor(): MessageEditorState {
  const { message, editing, setEditing } = useMessageRoot('useMessageEditor()');
  const chat = useOptionalChat();
  return {
    isEditing: editing !== undefined,
    save(text) {
      setEditing(undefined);
      if (editing?.onEdit) editing.onEdit(text, message);
      else if (chat) void editMessage(chat, message.id ?? '', text);
    },
    cancel() {
      flushSync(() => setEditing(undefined));
      editing?.restoreFocus();
    },
  };
}
