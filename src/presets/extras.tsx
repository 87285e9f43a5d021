'use client';
// The views of a preset that are fetched only when a prop asks for them. The chat works without each.
import type { ReactNode } from 'react';
import type { ThreadListProps } from '../primitives/thread-list';
import { lazyModule } from '../internal/late-loading/lazy-module';
import { LoadNotice } from '../internal/late-loading/load-notice';
import { useLazy } from '../internal/late-loading/use-lazy';
import { part } from '../react/styling/use-slots';
import type { ConversationViewProps } from './preset-props';

export const dictationCode = lazyModule(
  'the dictation button',
  'Dictation',
  () => import('../primitives/dictation'),
);
const messageActionsCode = lazyModule(
  'the message actions',
  'MessageActions',
  () => import('../primitives/message-actions'),
);
export const threadListCode = lazyModule(
  'the list of threads',
  'ThreadList',
  () => import('../primitives/thread-list'),
);

export const useDictationCode = (props: ConversationViewProps) =>
  useLazy(dictationCode, Boolean(props.dictation));

/** Which message actions the props ask for, and their code. */
export function useMessageActions({ messageActions: given, onFeedback }: ConversationViewProps) {
  const { edit = Boolean(given), regenerate = Boolean(given) } = typeof given === 'object' ? given : {};
  const hasThumbs = Boolean(onFeedback);
  const wanted = edit || regenerate || hasThumbs;
  const code = useLazy(messageActionsCode, wanted);
  return {
    edit,
    regenerate,
    hasThumbs,
    code,
    MessageActions: wanted ? code.loaded?.MessageActions : undefined,
  };
}

function LazyThreadList(props: ThreadListProps) {
  const code = useLazy(threadListCode);
  if (code.loaded) return <code.loaded.ThreadList {...props} />;
  return (
    <div aria-busy={!code.failed} {...part('cf:grid cf:min-h-24 cf:flex-1 cf:place-items-center cf:p-4')}>
      <LoadNotice views={[code]} />
    </div>
  );
}

/** Starts to fetch the list of threads. The component that it returns can be shown at once. */
export function useThreadListCode(wanted: boolean): ((props: ThreadListProps) => ReactNode) | undefined {
  useLazy(threadListCode, wanted);
  return wanted ? LazyThreadList : undefined;
}
