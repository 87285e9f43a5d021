'use client';
import { ChatMessage } from '../chat-message';

export const renderDefault = () => <ChatMessage />;
