import type { DraftFile } from '../core/chat/draft';

interface PageMemory {
  /** The titles of threads that were open when their storage closed, by id. */
  titles: Map<string, string>;
  /** Unsent files, by scope and then by thread. */
  files: Map<string, Map<string, readonly DraftFile[]>>;
}

const memories = new WeakMap<object, PageMemory>();

/** What a chat's threads keep while their storage is closed and opened again, as when `storageKey` changes. */
export function pageMemoryOf(chat: object, scope: string) {
  const memory: PageMemory = memories.get(chat) ?? { titles: new Map(), files: new Map() };
  const files = memory.files.get(scope) ?? new Map<string, readonly DraftFile[]>();
  memory.files.set(scope, files);
  memories.set(chat, memory);
  return { titles: memory.titles, files };
}

export const erasePageMemory = (chat: object) => void memories.delete(chat);
