import type { ChatOptions, ChatState } from './types';
import { toChatError, type ChatError } from '../errors';
import type { Message, MessageInput } from '../message';
import type { Store } from '../store';

interface PagingHost {
  store: Store<ChatState>;
  loader: () => ChatOptions['loadEarlier'];
  prepend: (page: readonly MessageInput[]) => Message[];
  onError: (error: ChatError) => void;
}

/** Fetches older messages, one page at a time. */
export function createPaging({ store, loader, prepend, onError }: PagingHost) {
  let reachedStart = false;
  let loading: Promise<void> | undefined;
  const sync = () => store.set({ hasEarlier: Boolean(loader()) && !reachedStart && !store.get().gate });

  function setReachedStart(reached: boolean) {
    reachedStart = reached;
    sync();
  }

  async function loadPage() {
    const { threadId, messages, hasEarlier } = store.get();
    try {
      const page = hasEarlier && (await loader()?.(messages[0]));
      if (page && threadId === store.get().threadId) setReachedStart(prepend(page).length === 0);
    } catch (thrown) {
      onError(toChatError(thrown));
      throw thrown;
    }
  }

  return { sync, setReachedStart, load: () => (loading ??= loadPage().finally(() => (loading = undefined))) };
}
