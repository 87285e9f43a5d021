'use client';
import { useImperativeHandle, type ReactNode, type Ref } from 'react';
import { ChatProvider, useChatHandle, type ChatHandle, type ChatProviderProps } from './confab';

interface HandleProps {
  name: string;
  handleRef: Ref<ChatHandle>;
  children?: ReactNode;
}

function WithHandle({ name, handleRef, children }: HandleProps) {
  const chat = useChatHandle(`<${name}>`);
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
