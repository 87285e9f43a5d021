'use client';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import type { ComposerState } from './composer-context';

/** Whether Send stays during a reply. It does even while the message cannot go, so that a press on it never stops. */
export function useOffersSend({ length, files }: ComposerState): boolean {
  const whileBusy = useOptionalChatSelector(({ getOptions }) => getOptions().whileBusy) ?? 'wait';
  return whileBusy !== 'wait' && (length > 0 || files.length > 0);
}
