'use client';
import { useContext, useEffect, useState } from 'react';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { ThreadsContext, useOptionalThreadsSelector } from '../../react/provider/threads-context';
import { useLabels } from '../../react/hooks/use-labels';
import { useOptionsLayer } from '../../react/provider/use-options-layer';
import type { ExportFormat } from '../../threads/export';
import { matches } from '../../threads/stores/search';
import type { ThreadSummary } from '../../threads/stores/types';
import { download } from './download';

/** Typing pauses for this long before a store is searched. */
const SEARCH_DELAY_MS = 150;

export interface ThreadListSource {
  /** Newest first. Under a provider with `history` or a `storageKey`, the threads and all their actions come from the chat. */
  threads?: readonly ThreadSummary[];
  /** The thread that is shown. */
  currentId?: string;
  /** The thread that Undo would bring back. */
  deleted?: ThreadSummary;
  /** Called to start a thread. With `threads` of your own, the list shows a control only if its handler is given. */
  onNew?: () => void;
  /** Called when a thread is chosen. */
  onOpen?: (id: string) => void;
  /** Called with a thread's new title. */
  onRename?: (id: string, title: string) => void;
  /** Called to delete a thread. */
  onDelete?: (id: string) => void;
  /** Called to bring back `deleted`. */
  onUndo?: () => void;
  /** Called to export a thread. */
  onExport?: (id: string, format: ExportFormat) => void;
}

/** Calls both, or is missing when both are. */
function both<Args extends unknown[]>(
  provided?: (...args: Args) => unknown,
  given?: (...args: Args) => void,
) {
  return (provided ?? given) && ((...args: Args) => void (provided?.(...args), given?.(...args)));
}

/** What the list shows and does, from its props or from the provider. */
export function useThreadList(props: ThreadListSource) {
  const t = useLabels();
  const attached = useContext(ThreadsContext);
  const provided = props.threads ? undefined : attached?.threads;
  const providedState = useOptionalThreadsSelector((state) => state);
  const state = provided && providedState;
  const providedId = useOptionalChatSelector(({ getState }) => getState().threadId);
  const [query, setQuery] = useState('');
  useOptionsLayer(useOptionalChat(), { onReset: () => setQuery('') });

  useEffect(() => {
    const timer = setTimeout(() => void provided?.search(query), query ? SEARCH_DELAY_MS : 0);
    return () => clearTimeout(timer);
  }, [provided, query]);

  async function save(id: string, format: ExportFormat) {
    const text = await provided?.exportThread(id, format, {
      user: t('user'),
      assistant: t('assistant'),
      system: t('system'),
    });
    if (text) download(state?.threads.find((thread) => thread.id === id)?.title ?? '', format, text);
  }

  const isMatch = matches(query);
  return {
    query,
    setQuery,
    titleOf: ({ title }: ThreadSummary) => title || t('threadUntitled'),
    threads: props.threads?.filter(({ title }) => isMatch(title)) ?? state?.threads ?? [],
    currentId: props.currentId ?? providedId,
    deleted: props.deleted ?? state?.deleted,
    isLoading: Boolean(!props.threads && (attached?.isLoading || state?.isLoading)),
    loadMore: state?.hasMore ? provided?.loadMore : undefined,
    onNew: both(provided?.newThread, props.onNew),
    onOpen: both(provided?.openThread, props.onOpen),
    onRename: both(provided?.renameThread, props.onRename),
    onDelete: both(provided?.deleteThread, props.onDelete),
    onUndo: both(provided?.undoDelete, props.onUndo),
    onExport: both(provided && save, props.onExport),
  };
}
