import type { UseChatHelpers } from '@ai-sdk/react';
import type { UIMessage } from 'ai';
import { routeError } from '../backends/adapters/ai-sdk/route-error';
import { ChatError } from '../core/errors';

/** The part of `useChat`'s result that is used. */
export type SdkChat<UiMessage extends UIMessage = UIMessage> = Pick<
  UseChatHelpers<UiMessage>,
  | 'id'
  | 'messages'
  | 'status'
  | 'error'
  | 'sendMessage'
  | 'regenerate'
  | 'stop'
  | 'setMessages'
  | 'clearError'
>;

export const isBusy = ({ status }: SdkChat) => status === 'submitted' || status === 'streaming';

export function checkSdkChat(sdk: SdkChat): void {
  if (typeof sdk?.sendMessage === 'function' && typeof sdk.setMessages === 'function') return;
  throw new TypeError(
    'useAiSdkChat() takes the whole result of useChat() from @ai-sdk/react, for AI SDK 6 or later.',
  );
}

/** How browsers and Node word a request that could not be made, or that broke. */
const NETWORK_FAILURE = /fetch|network|load failed|terminated|input stream/i;

/** The SDK throws a route's `errorText`, or the body of a refusal, as a plain Error. */
export function readSdkError(error: Error | undefined, hasBegun: boolean): ChatError {
  if (error instanceof ChatError) return error;
  if (error?.name === 'Error') return routeError(error.message, error);
  const message = error?.message ?? 'The AI SDK reported a failure.';
  const isNetwork = error?.name === 'TypeError' && NETWORK_FAILURE.test(message);
  return new ChatError(message, {
    code: isNetwork ? (hasBegun ? 'cut-off' : 'offline') : 'unknown',
    cause: error,
  });
}
