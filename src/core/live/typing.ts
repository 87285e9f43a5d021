import type { ChatState } from '../chat/types';
import type { Author } from '../message';
import type { Store } from '../store';

/** A server that says no more of someone for this long has lost them, or they have stopped. */
const TIMEOUT_MS = 10_000;

interface Typist {
  threadId: string;
  author: Author;
  timer?: ReturnType<typeof setTimeout>;
}

/** Who is typing in each thread. People are told apart by name. */
export function createTyping(store: Store<ChatState>) {
  let typists: Typist[] = [];

  function sync() {
    const { threadId, typing } = store.get();
    const next = typists.filter((typist) => typist.threadId === threadId).map(({ author }) => author);
    if (next.length !== typing.length || next.some((author, index) => author !== typing[index]))
      store.set({ typing: next });
  }

  function remove(isGone: (typist: Typist) => boolean) {
    for (const { timer } of typists.filter(isGone)) clearTimeout(timer);
    typists = typists.filter((typist) => !isGone(typist));
    sync();
  }

  return {
    sync,
    start(threadId: string, author: Author) {
      const known = typists.find((each) => each.threadId === threadId && each.author.name === author.name);
      const typist = known ?? { threadId, author };
      if (!known) typists.push(typist);
      clearTimeout(typist.timer);
      typist.timer = setTimeout(() => remove((each) => each === typist), TIMEOUT_MS);
      sync();
    },
    /** Someone who gave no name is taken to be whoever writes or stops next. */
    stop: (threadId: string, name: string | undefined) =>
      remove((each) => each.threadId === threadId && (!each.author.name || each.author.name === name)),
    stopAll: (threadId?: string) => remove((each) => !threadId || each.threadId === threadId),
  };
}
