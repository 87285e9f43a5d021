import type { ThreadStore } from './types';
import { keyValueStore } from './key-value-store';

type Texts = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

function overTexts(texts: () => Texts, allKeys: () => string[]): ThreadStore {
  const keys = (prefix: string) => allKeys().filter((key) => key.startsWith(prefix));
  return keyValueStore({
    values: async (prefix) => keys(prefix).map((key) => texts().getItem(key) ?? ''),
    async update(key, change, others) {
      const changed = change(texts().getItem(key) ?? undefined);
      if (changed !== undefined) texts().setItem(key, changed);
      for (const [otherKey, text] of others) {
        if (text === undefined) texts().removeItem(otherKey);
        else texts().setItem(otherKey, text);
      }
    },
    delete: async (prefix) => keys(prefix).forEach((key) => texts().removeItem(key)),
  });
}

/** Keeps threads in localStorage, which holds about 5 MB for a whole site. */
export const localStorageStore = (): ThreadStore =>
  overTexts(
    () => localStorage,
    () => Object.keys(localStorage),
  );

/** Keeps threads until the page goes. */
export function memoryStore(): ThreadStore {
  const map = new Map<string, string>();
  const texts: Texts = {
    getItem: (key) => map.get(key) ?? null,
    setItem: (key, text) => void map.set(key, text),
    removeItem: (key) => void map.delete(key),
  };
  return overTexts(
    () => texts,
    () => [...map.keys()],
  );
}
