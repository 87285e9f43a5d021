import { indexedDbStore } from 'confab-ui/threads';
import { openDB } from 'idb';

export const STORAGE_KEY = 'bench';
const SCOPE = JSON.stringify([STORAGE_KEY, null]);
const THREADS = 10_000;
const MESSAGES = 4;
export const LONG_THREAD = 5_000;
/** In one message of the last thread, so a search reads everything before it finds it. */
export const RARE_WORD = 'quokka';

const VOCABULARY = 20_000;

let seed = 1;
const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
/** As in real text, a few short words are common and most are rare. */
const word = () => (Math.floor(VOCABULARY ** random()) ** 2 + 36).toString(36);
const sentence = (words) => `${Array.from({ length: words }, word).join(' ')}.`;

function changeFor(id, count, updatedAt, lastWords = '') {
  const messages = Array.from({ length: count }, (_, index) => {
    const role = index % 2 ? 'assistant' : 'user';
    const content = `Message ${index + 1}. ${sentence(index % 2 ? 100 : 20)} ${index === count - 1 ? lastWords : ''}`;
    const message = {
      id: `m${index}`,
      role,
      content,
      parts: [{ type: 'text', text: content }],
      status: 'complete',
      createdAt: updatedAt + index,
    };
    return { version: 1, parentId: index ? `m${index - 1}` : null, message };
  });
  return {
    thread: { version: 1, id, title: `Thread ${id}`, updatedAt, headId: `m${count - 1}` },
    messages,
    removed: [],
  };
}

/** Fills IndexedDB through the store, and makes the long thread the one that was open. */
export async function fill() {
  const store = indexedDbStore();
  const now = Date.now();
  const changes = Array.from({ length: THREADS }, (_, index) =>
    changeFor(`t${index}`, MESSAGES, now - (index + 1) * 60_000, index === THREADS - 1 ? RARE_WORD : ''),
  );
  changes.push(changeFor('long', LONG_THREAD, now));
  await Promise.all(changes.map((change) => store.write(change, { scope: SCOPE })));
  // It waits for the indexing that the writes have started.
  await store.list({}, { scope: SCOPE });
  localStorage[`confab:${JSON.stringify(SCOPE)}:"view":`] = JSON.stringify({
    version: 1,
    threadId: 'long',
    drafts: {},
  });
}

/** Leaves the threads as a release without the word index stored them. */
export async function dropIndex() {
  const prefix = `confab:${JSON.stringify(SCOPE)}:"words":`;
  const database = await openDB('confab');
  await database.delete('records', IDBKeyRange.bound(prefix, `${prefix}\uffff`));
}
