import type { Store } from '../core/store';
import { delay, type Reader } from './saving/reader';
import { matches } from './stores/search';
import type { ThreadChange, ThreadSummary } from './stores/types';
import type { ThreadsState } from './types';

export const NO_THREADS: ThreadsState = {
  threads: [],
  query: '',
  isLoading: false,
  isRestoring: false,
  hasMore: false,
  deleted: undefined,
};

const FIRST_RETRY_MS = 1_000;
const MAX_RETRIES = 10;

const newestFirst = (a: ThreadSummary, b: ThreadSummary) => b.updatedAt - a.updatedAt;

const summaryOf = ({ id, title = '', updatedAt = 0, unread }: ThreadChange['thread']): ThreadSummary => ({
  id,
  title,
  updatedAt,
  ...(unread && { unread: true }),
});

/** The list that the user sees: the store's pages, or the results of a search, with changes since laid over them. */
export function createThreadList(state: Store<ThreadsState>, reader: Reader, signal: AbortSignal) {
  const known = new Map<string, ThreadSummary>();
  /** Changed since the page opened, so a list that was already on its way is out of date on them. */
  const changes = new Map<string, ThreadChange['thread'] | 'removed'>();
  let cursor: string | undefined;
  let search: { query: string; ids: Set<string>; cursor?: string; controller: AbortController } | undefined;
  let fetching: Promise<unknown> | undefined;

  function publish(more?: Partial<ThreadsState>) {
    if (signal.aborted) return;
    const isMatch = matches(search?.query ?? '');
    const isShown = ({ id, title }: ThreadSummary) => !search || search.ids.has(id) || isMatch(title);
    state.set({
      threads: [...known.values()].filter(isShown).sort(newestFirst),
      query: search?.query ?? '',
      hasMore: Boolean(search ? search.cursor : cursor),
      ...more,
    });
  }

  /** Resolves to whether it worked. */
  async function fetchPage(asked: typeof search) {
    if (asked === search) publish({ isLoading: true });
    const page = asked
      ? await reader.list(
          { query: asked.query.trim(), cursor: asked.cursor },
          AbortSignal.any([signal, asked.controller.signal]),
        )
      : await reader.list({ query: undefined, cursor }, signal);
    for (const thread of page?.threads ?? []) {
      const change = changes.get(thread.id);
      if (change !== 'removed') known.set(thread.id, summaryOf({ ...thread, ...change }));
      asked?.ids.add(thread.id);
    }
    if (page && asked) asked.cursor = page.cursor;
    else if (page) cursor = page.cursor;
    if (asked === search) publish({ isLoading: false });
    return Boolean(page);
  }

  /** Without its first page the list looks empty, and offers the user nothing to press. */
  async function retryFirstPage() {
    for (let tries = 0; tries < MAX_RETRIES; tries++) {
      await delay(FIRST_RETRY_MS * 2 ** tries, signal);
      if (signal.aborted || (await fetchPage(undefined))) return;
    }
  }

  return {
    titleOf: (id: string) => known.get(id)?.title,
    newestIdsBut: (other: string) =>
      [...known.values()].sort(newestFirst).flatMap(({ id }) => (id === other ? [] : id)),
    async start() {
      if (!(await fetchPage(undefined))) void retryFirstPage();
    },
    loadMore: () => (fetching ??= fetchPage(search).finally(() => (fetching = undefined))),

    async search(query: string) {
      const wasSearching = Boolean(search);
      search?.controller.abort();
      search = query.trim() ? { query, ids: new Set(), controller: new AbortController() } : undefined;
      if (search) await fetchPage(search);
      else if (wasSearching) publish({ isLoading: false });
    },

    apply(thread: ThreadChange['thread']) {
      const { id, title, unread } = thread;
      const earlier = changes.get(id);
      const change = { ...(earlier !== 'removed' && earlier), ...thread };
      changes.set(id, change);
      if (known.has(id) || title !== undefined || unread)
        known.set(id, summaryOf({ ...known.get(id), ...change }));
      publish();
    },

    remove(id: string) {
      changes.set(id, 'removed');
      known.delete(id);
      publish();
    },
  };
}
