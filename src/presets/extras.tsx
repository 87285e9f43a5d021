'use client';
// The views of a preset that are fetched only when a prop asks for them. The chat works without each.
import { lazyModule, LoadNotice, useLazyModule, type ThreadListProps } from './confab';
import type { ConversationViewProps } from './preset-props';

export const dictationCode = lazyModule(
  'the dictation button',
  'Dictation',
  () => import('./late/dictation'),
);
const messageActionsCode = lazyModule(
  'the message actions',
  'MessageActions',
  () => import('./late/message-actions'),
);
const quoteCode = lazyModule('the quote button', 'MessageQuote', () => import('./late/quote'));
const readAloudCode = lazyModule(
  'the read-aloud button',
  'MessageReadAloud',
  () => import('./late/read-aloud'),
);
export const threadListCode = lazyModule(
  'the list of threads',
  'ThreadList',
  () => import('./late/thread-list'),
);

export const useDictationCode = (props: ConversationViewProps) =>
  useLazyModule(dictationCode, Boolean(props.dictation));

export const useQuoteCode = (props: ConversationViewProps) => useLazyModule(quoteCode, Boolean(props.quote));

export const useReadAloudCode = (props: ConversationViewProps) =>
  useLazyModule(readAloudCode, Boolean(props.readAloud));

/** Which message actions the props ask for, and their code. */
export function useMessageActions({ messageActions: given, onFeedback }: ConversationViewProps) {
  const { edit = Boolean(given), regenerate = Boolean(given) } = typeof given === 'object' ? given : {};
  const hasThumbs = Boolean(onFeedback);
  const wanted = edit || regenerate || hasThumbs;
  const code = useLazyModule(messageActionsCode, wanted);
  return {
    edit,
    regenerate,
    hasThumbs,
    code,
    MessageActions: wanted ? code.loaded?.MessageActions : undefined,
  };
}

export function LazyThreadList(props: ThreadListProps) {
  const code = useLazyModule(threadListCode);
  return code.loaded ? <code.loaded.ThreadList {...props} /> : <LoadNotice views={[code]} fill />;
}
