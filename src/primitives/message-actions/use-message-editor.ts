'use client';
import { flushSync } from 'react-dom';
import type { MessageInput } from '../../core/message';
import { partsOf, textOf } from '../../core/to-message';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { editMessage } from '../../threads/branches';
import { useMessageRoot } from '../message/context';

export interface MessageEditorState {
  /** An edit has begun, and is neither saved nor cancelled. */
  isEditing: boolean;
  /** The text as it has been edited so far. */
  text: string;
  /** For a message of the provider's chat, the text is kept there, and outlives the row. */
  setText: (text: string) => void;
  /** Sends `text` as a new version of the message. */
  save: (text: string) => void;
  /** Leaves the message as it was, and gives the focus back to where the edit began. */
  cancel: () => void;
}

export const editableText = (message: MessageInput) => message.label ?? textOf(partsOf(message));

/** The message's entry in the chat's `editDrafts`, if it has one. */
export const useEditDraft = ({ id = '' }: MessageInput) =>
  useOptionalChatSelector(({ getState }) => {
    const { editDrafts } = getState();
    return Object.hasOwn(editDrafts, id) ? editDrafts[id] : undefined;
  });

/** For an editor of your own. Call it under a `MessageRoot`. */
export function useMessageEditor(): MessageEditorState {
  const { message, editing, setEditing } = useMessageRoot('useMessageEditor()');
  const { id = '' } = message;
  const chat = useOptionalChat();
  const draft = useEditDraft(message);

  function close() {
    chat?.setEditDraft(id, undefined);
    setEditing(undefined);
  }

  return {
    isEditing: editing !== undefined || draft !== undefined,
    text: draft ?? editing?.text ?? editableText(message),
    setText(text) {
      if (draft !== undefined) chat?.setEditDraft(id, text);
      else if (editing) setEditing({ ...editing, text });
    },
    save(text) {
      close();
      if (editing?.onEdit) editing.onEdit(text, message);
      else if (chat) void editMessage(chat, id, text);
    },
    cancel() {
      flushSync(close);
      editing?.restoreFocus();
    },
  };
}
