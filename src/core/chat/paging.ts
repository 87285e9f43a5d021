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

/** Fetches older messages, one page at a time, for the conversation that is shown. */
export function createPaging({ store, loader, prepend, onError }: PagingHost) {
  /** Replaced with the conversation, so that a page for the last one is dropped. */
  let current: { reachedStart: boolean; loading?: Promise<void> } = { reachedStart: false };
  const sync = () =>
    store.set({ hasEarlier: Boolean(loader()) && !current.reachedStart && !store.get().gate });

  async function loadPage(paged: typeof current) {
    const { messages, hasEarlier } = store.get();
    try {
      const page = hasEarlier && (await loader()?.(messages[0]));
      if (!page || paged !== current) return;
      paged.reachedStart = prepend(page).length === 0;
      sync();
    } catch (thrown) {
      onError(toChatError(thrown));
      throw thrown;
    }
  }

  return {
    sync,
    /** Another conversation is shown. */
    restart({ reachedStart }: { reachedStart: boolean }) {
      current = { reachedStart };
      sync();
    },
    load() {
      const paged = current;
      return (paged.loading ??= loadPage(paged).finally(() => (paged.loading = undefined)));
    },
  };
}
