import { useChat } from '@ai-sdk/react';
import type { UIMessage } from 'ai';
import { Chat } from 'confab-ui';
import { fromUIMessages, useAiSdkChat } from 'confab-ui/ai-sdk';

type ShopMessage = UIMessage<{ createdAt: number }, { weather: { degrees: number } }>;

export const Shop = () => <Chat chat={useAiSdkChat(useChat<ShopMessage>())} />;

// @ts-expect-error A message of version 4 has no `parts`.
fromUIMessages([{ id: '1', role: 'user', content: 'Hi' }]);
