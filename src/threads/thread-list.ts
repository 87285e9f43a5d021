import type { Store } from '../core/store';
import { matches } from './stores/records';
import type { Shelf } from './store-queue';
import type { ThreadsState } from './types';
import type { ThreadChange, ThreadSummary } from './stores/types';

const newestFirst = (a: ThreadSummary, b: ThreadSummary) => b.updatedAt - a.updatedAt;

/** The list that the user sees: the store's pages, or the results of a search, with changes since laid over them. */
export function createListing(state: Store<ThreadsState>, shelf: Shelf, signal: AbortSignal) {
  const known = new Map<string, ThreadSummary>();
  /** Changed since the page opened, so a list that was already on its way is out of date on them. */
  const changes = new Map<string, Partial<ThreadSummary> | 'removed'>();
  let cursor: string | undefined;
  let search: { query: string; ids: Set<string>; cursor?: string } | undefined;
  let fetching: Promise<void> | undefined;

  function publish(more?: Partial<ThreadsState>) {
    const isShown = ({ id, title }: ThreadSummary) =>
      !search || search.ids.has(id) || matches(title, search.query);
    const threads = [...known.values()].filter(isShown).sort(newestFirst);
    if (!signal.aborted)
      state.set({
        threads,
        query: search?.query ?? '',
        hasMore: Boolean(search ? search.cursor : cursor),
        ...more,
      });
  }

  async function fetchPage() {
    const asked = search;
    publish({ isLoading: true });
    const page = await shelf.list({ query: asked?.query.trim(), cursor: asked ? asked.cursor : cursor });
    for (const { id, title = '', updatedAt } of page?.threads ?? []) {
      const change = changes.get(id);
      if (change !== 'removed') known.set(id, { id, title, updatedAt, ...change });
      asked?.ids.add(id);
    }
    if (page && asked) asked.cursor = page.cursor;
    else if (page) cursor = page.cursor;
    if (asked === search) publish({ isLoading: false });
  }

  return {
    loadMore: () => (fetching ??= fetchPage().finally(() => (fetching = undefined))),
    async search(query: string) {
      search = query.trim() ? { query, ids: new Set() } : undefined;
      if (search) await fetchPage();
      else publish({ isLoading: false });
    },
    apply({ id, title, updatedAt }: ThreadChange['thread']) {
      const earlier = changes.get(id);
      const change = {
        ...(earlier !== 'removed' && earlier),
        ...(title !== undefined && { title }),
        ...(updatedAt !== undefined && { updatedAt }),
      };
      changes.set(id, change);
      if (known.has(id) || title !== undefined)
        known.set(id, { id, title: '', updatedAt: 0, ...known.get(id), ...change });
      publish();
    },
    remove(id: string) {
      changes.set(id, 'removed');
      known.delete(id);
      publish();
    },
  };
}
