'use client';
import { useImperativeHandle, type ReactNode, type Ref } from 'react';
import type { ChatHandle } from '../core/chat/types';
import { missingChat, useOptionalChat } from '../react/provider/chat-context';
import { ChatProvider, type ChatProviderProps } from '../react/provider/chat-provider';

interface HandleProps {
  name: string;
  handleRef: Ref<ChatHandle>;
  children?: ReactNode;
}

function WithHandle({ name, handleRef, children }: HandleProps) {
  const chat = useOptionalChat();
  if (!chat) throw missingChat(`<${name}>`);
  useImperativeHandle(handleRef, () => chat, [chat]);
  return children;
}

/** A preset's provider. It insists on a conversation, and hands it to the preset's `ref`. */
export function PresetProvider({ name, handleRef, children, ...props }: ChatProviderProps & HandleProps) {
  return (
    <ChatProvider {...props}>
      <WithHandle name={name} handleRef={handleRef}>
        {children}
      </WithHandle>
    </ChatProvider>
  );
}
