'use client';
// The parts of a preset that are fetched only when a prop asks for them. Until then, and if that fails, it does without.
import type { ReactNode } from 'react';
import type { AttachmentsProps } from '../primitives/attachments';
import type { ThreadListProps } from '../primitives/thread-list';
import { lazyModule, useLazy } from '../internal/late-loading/use-lazy';

const attachments = lazyModule(() => import('../primitives/attachments'));
const dictation = lazyModule(() => import('../primitives/dictation'));
const messageActions = lazyModule(() => import('../primitives/message-actions'));
const threadList = lazyModule(() => import('../primitives/thread-list'));

export function LazyAttachments(props: AttachmentsProps) {
  const { loaded } = useLazy(attachments, true);
  return loaded && <loaded.Attachments {...props} />;
}

export function LazyDictation() {
  const { loaded } = useLazy(dictation, true);
  return loaded && <loaded.Dictation />;
}

/** A hook, so that each new row has its actions from the start. */
export function useMessageActions(wanted: boolean) {
  const { loaded } = useLazy(messageActions, wanted);
  return wanted ? loaded?.MessageActions : undefined;
}

export function useThreadListCode(wanted: boolean): ((props: ThreadListProps) => ReactNode) | undefined {
  return useLazy(threadList, wanted).loaded?.ThreadList;
}
