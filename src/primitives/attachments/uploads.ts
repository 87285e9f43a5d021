import { toChatError, type ChatError } from '../../core/errors';
import { createId } from '../../core/id';
import type { FilePart } from '../../core/message';
import { createStore } from '../../core/store';
import type { UploadedFile } from './upload';

export interface Item {
  key: string;
  name: string;
  size?: number;
  /** Missing for a file that was uploaded elsewhere. */
  file?: File;
  state: 'uploading' | 'ready' | 'failed';
  progress?: number;
  part?: FilePart;
  /** The server's own words for the user. */
  reason?: string;
  /** The id of the `Attachments` that added it. */
  addedBy?: string;
}

export interface Uploader {
  send: (file: File, signal: AbortSignal, onProgress: (progress: number) => void) => Promise<FilePart>;
  onError: (error: ChatError) => void;
}

export const alreadyUploaded = (file: UploadedFile): Item => ({
  key: createId(),
  name: file.name ?? '',
  size: file.size,
  state: 'ready',
  part: { ...file, type: 'file' },
});

/** The unsent files of every draft. Each uploads, fails and retries by itself. */
export function createUploads() {
  const store = createStore<{ items: readonly Item[] }>({ items: [] });
  const running = new Map<string, AbortController>();
  const items = () => store.get().items;
  const change = (key: string, changes: Partial<Item>) =>
    store.set({ items: items().map((item) => (item.key === key ? { ...item, ...changes } : item)) });

  function remove(removed: readonly Item[]) {
    const keys = removed.map(({ key }) => key);
    for (const key of keys) running.get(key)?.abort();
    store.set({ items: items().filter(({ key }) => !keys.includes(key)) });
  }

  return {
    items,
    subscribe: store.subscribe,
    add: (item: Item) => store.set({ items: [...items(), item] }),
    remove,
    clear: () => remove(items()),
    abort: () => running.forEach((controller) => controller.abort()),

    async start({ key, file }: Item, uploader: Uploader) {
      if (!file || running.has(key)) return;
      const controller = new AbortController();
      running.set(key, controller);
      change(key, { state: 'uploading', progress: 0, reason: undefined });
      try {
        const part = await uploader.send(file, controller.signal, (progress) => change(key, { progress }));
        change(key, { state: 'ready', part });
      } catch (thrown) {
        const error = toChatError(thrown);
        change(key, { state: 'failed', reason: error.publicMessage });
        if (!controller.signal.aborted) uploader.onError(error);
      } finally {
        running.delete(key);
      }
    },
  };
}

export type Uploads = ReturnType<typeof createUploads>;
