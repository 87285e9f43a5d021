'use client';
import type { MessageInput } from '../../core/message';
import { passesMessageOn } from '../../internal/hooks/live-text';
import { ChatMessage } from '../chat-message';

export const renderDefault = passesMessageOn((message: MessageInput, { isLast }: { isLast: boolean }) => (
  <ChatMessage message={message} isLast={isLast} />
));
