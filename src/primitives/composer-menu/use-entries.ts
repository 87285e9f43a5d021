'use client';
import { useEffect, useMemo, useState } from 'react';
import type { MenuSource } from '../../core/chat/mentions';
import { toChatError } from '../../core/errors';
import { useLatest } from '../../internal/hooks/use-latest';
import { useReportError } from '../../react/provider/chat-context';
import { filterEntries, isExactMatch } from './filter-entries';
import type { ComposerMenuEntry, ComposerMenuState } from './menu-context';

const MAX_ENTRIES = 50;
/** How long typing must pause before a search. The one for a bare `/` or `@` starts at once. */
const SEARCH_DELAY_MS = 150;

/** Checks what a source holds or returns, and throws if it is wrong. */
export type ToEntries<Entry> = (found: unknown) => Entry[];

interface Answer<Entry> {
  query: string;
  entries: readonly Entry[];
  failure?: { thrown: unknown };
}

function readList<Entry>(list: unknown, toEntries: ToEntries<Entry>): Omit<Answer<Entry>, 'query'> {
  try {
    return { entries: toEntries(list) };
  } catch (thrown) {
    return { entries: [], failure: { thrown } };
  }
}

/** The last answer of a search, which may be to an earlier query. It is forgotten when there is no query. */
function useSearch<Entry>(
  source: MenuSource<unknown> | undefined,
  query: string | undefined,
  toEntries: ToEntries<Entry>,
) {
  const [answer, setAnswer] = useState<Answer<Entry>>();
  const [attempt, setAttempt] = useState(0);
  // A search that is written inline is a new function on each render.
  const latest = useLatest(source);
  const wanted = typeof source === 'function' ? query : undefined;
  if (wanted === undefined && answer) setAnswer(undefined);

  useEffect(() => {
    if (wanted === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    async function search(query: string) {
      const ask = latest.current;
      try {
        const entries = toEntries(typeof ask === 'function' ? await ask(query, { signal }) : ask);
        if (!signal.aborted) setAnswer({ query, entries });
      } catch (thrown) {
        if (!signal.aborted) setAnswer({ query, entries: [], failure: { thrown } });
      }
    }
    const timer = setTimeout(() => void search(wanted), wanted ? SEARCH_DELAY_MS : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [wanted, attempt, latest, toEntries]);

  function retry() {
    setAnswer(undefined);
    setAttempt(attempt + 1);
  }
  return { answer, retry };
}

/** The entries of `source` for `query`. With no query there are none, and nothing is searched. */
export function useEntries<Entry extends ComposerMenuEntry>(
  source: MenuSource<unknown> | undefined,
  query: string | undefined,
  toEntries: ToEntries<Entry>,
) {
  const { answer, retry } = useSearch(source, query, toEntries);
  const list = query === undefined || typeof source === 'function' ? undefined : source;
  const listed = useMemo(() => list && readList(list, toEntries), [list, toEntries]);
  const isAnswered = query !== undefined && answer?.query === query;
  const failure = listed?.failure ?? (isAnswered ? answer.failure : undefined);

  const entries = useMemo(() => {
    if (query === undefined) return [];
    const found = (listed ?? answer)?.entries ?? [];
    // A search may match loosely. After a space that would turn the rest of a sentence into a query.
    const isTrusted = isAnswered && !/\s/.test(query);
    const exact = isTrusted ? found.filter((entry) => isExactMatch(entry, query)) : [];
    const matches = isTrusted ? [...exact, ...found] : filterEntries(found, query);
    return [...new Map(matches.map((entry) => [entry.id, entry])).values()].slice(0, MAX_ENTRIES);
  }, [listed, answer, isAnswered, query]);

  const report = useReportError();
  const reportFailure = useLatest(() => failure && report(toChatError(failure.thrown)));
  const hasFailed = Boolean(failure);
  useEffect(() => void reportFailure.current(), [hasFailed, reportFailure]);

  const isLoading = query !== undefined && !listed && !isAnswered;
  const status: ComposerMenuState['status'] = failure ? 'failed' : isLoading ? 'loading' : 'ready';
  return { entries, status, retry };
}
