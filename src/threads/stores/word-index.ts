// Reading every message takes seconds in a large history, so a search reads one list of words for each thread.
import { keyOf, type Derivation, type KeyValues } from './key-values';
import { isMessage, isThread, parseRecord } from './records';
import { matches, wordsOf } from './search';
import { FORMAT_VERSION, type StoredThread, type StoreOptions } from './types';

// In IndexedDB a step holds up a save, so a search takes this many threads in each.
const READ_BATCH = 2_000;
const INDEX_BATCH = 100;

const batchesOf = <Item>(items: readonly Item[], size: number) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );

/** It holds for as long as the thread has this `updatedAt`. */
interface Words {
  id: string;
  updatedAt: number;
  words: string;
}

function parseWords(text = ''): Words[] {
  const record = Object(parseRecord(text)) as Partial<Words> & { version?: unknown };
  return record.version === FORMAT_VERSION && typeof record.words === 'string' ? [record as Words] : [];
}

export const wordsKey = (scope: string, id: string) => keyOf(scope, 'words', id);

export const indexing = (scope: string, id: string): Derivation => ({
  key: wordsKey(scope, id),
  prefixes: [keyOf(scope, 'thread', id), keyOf(scope, 'message', id)],
  compute([text = ''] = [], messages = []) {
    const thread = parseRecord(text);
    if (!isThread(thread)) return undefined;
    const shown = messages
      .map(parseRecord)
      .filter(isMessage)
      .filter(({ message }) => !message.hidden);
    const words = new Set(shown.flatMap(({ message }) => wordsOf(message.label ?? message.content)));
    return JSON.stringify({
      version: FORMAT_VERSION,
      id,
      updatedAt: thread.updatedAt,
      words: [...words].join(' '),
    });
  },
});

/** Those of `threads` whose title and messages have every word of `query`. */
export async function searchThreads(
  data: KeyValues,
  threads: StoredThread[],
  query: string,
  { scope, signal }: StoreOptions,
) {
  const computeOnly = async ({ prefixes, compute }: Derivation) =>
    compute(...(await Promise.all(prefixes.map((prefix) => data.values(prefix)))));
  const index = new Map<string, Words>();
  function add(texts: readonly (string | undefined)[] = []) {
    signal.throwIfAborted();
    for (const record of texts.flatMap((text) => parseWords(text))) index.set(record.id, record);
  }

  const keys = threads.map(({ id }) => wordsKey(scope, id));
  for (const batch of batchesOf(keys, READ_BATCH))
    add(await data.cache?.between(batch[0] ?? '', batch.at(-1) ?? ''));
  const stale = threads.filter(({ id, updatedAt }) => index.get(id)?.updatedAt !== updatedAt);
  for (const batch of batchesOf(
    stale.map(({ id }) => indexing(scope, id)),
    INDEX_BATCH,
  ))
    add(await (data.cache?.derive(batch) ?? Promise.all(batch.map(computeOnly))));

  const isMatch = matches(query);
  return threads.filter(({ id, title = '' }) => isMatch(`${title} ${index.get(id)?.words ?? ''}`));
}
