import type { ChatState } from './types';
import type { Message } from '../message';
import type { Store } from '../store';

/** Whether the panel is open, and what has arrived while it was not. */
export function createVisibility(
  store: Store<ChatState>,
  controlled: () => boolean | undefined,
  onChange: (open: boolean) => void,
) {
  let lastCounted: string | undefined;
  const show = (isOpen: boolean | undefined) =>
    isOpen !== undefined && store.set(isOpen ? { isOpen, unread: 0 } : { isOpen });

  function request(isOpen: boolean) {
    if (isOpen === store.get().isOpen) return;
    show(controlled() ?? isOpen);
    onChange(isOpen);
  }

  return {
    sync: () => show(controlled()),
    /** A reply that pauses and then ends is counted once. */
    count({ id, hidden, role }: Message) {
      if (store.get().isOpen || hidden || role === 'user' || id === lastCounted) return;
      lastCounted = id;
      store.set({ unread: store.get().unread + 1 });
    },
    actions: {
      open: () => request(true),
      close: () => request(false),
      toggle: () => request(!store.get().isOpen),
    },
  };
}
