'use client';
import { useEffect, useRef, useState } from 'react';
import { toChatError } from '../../core/errors';
import { createId } from '../../core/id';
import type { FilePart } from '../../core/message';
import { useOptionalChat, useReportError } from '../../react/provider/chat-context';
import { useLatest } from '../../internal/hooks/use-latest';
import { typeOf } from './rules';
import { uploadFile, type Upload, type UploadedFile } from './upload';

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
}

const alreadyUploaded = (file: UploadedFile): Item => ({
  key: createId(),
  name: file.name ?? '',
  size: file.size,
  state: 'ready',
  part: { ...file, type: 'file' },
});

/** The files of the message that is being written. Each uploads, fails and retries by itself. */
export function useUploads(upload: Upload | undefined, initial: readonly UploadedFile[] = []) {
  const chat = useOptionalChat();
  const [items, setItems] = useState(() => initial.map(alreadyUploaded));
  const running = useRef(new Map<string, AbortController>());
  const latest = useLatest({ upload, chat, report: useReportError() });

  const [actions] = useState(() => {
    const change = (key: string, changes: Partial<Item>) =>
      setItems((all) => all.map((item) => (item.key === key ? { ...item, ...changes } : item)));

    async function start({ key, file }: Item) {
      const { upload, chat, report } = latest.current;
      if (!file || running.current.has(key)) return;
      const controller = new AbortController();
      const { signal } = controller;
      running.current.set(key, controller);
      change(key, { state: 'uploading', progress: 0, reason: undefined });
      try {
        if (chat?.getState().gate)
          throw new Error('Nothing is uploaded before the consent and identity gates are passed.');
        const onProgress = (progress: number) => change(key, { progress });
        change(key, {
          state: 'ready',
          part: await uploadFile(upload, file, { ...chat?.getSendOptions(signal), signal, onProgress }),
        });
      } catch (thrown) {
        if (signal.aborted) return;
        const error = toChatError(thrown);
        change(key, { state: 'failed', reason: error.publicMessage });
        report(error);
      } finally {
        running.current.delete(key);
      }
    }

    return {
      retry: (item: Item) => void start(item),
      add(given: File) {
        const file = new File([given], given.name, { type: typeOf(given), lastModified: given.lastModified });
        const item: Item = { key: createId(), name: file.name, size: file.size, file, state: 'uploading' };
        setItems((all) => [...all, item]);
        void start(item);
      },
      remove(key: string) {
        running.current.get(key)?.abort();
        setItems((all) => all.filter((item) => item.key !== key));
      },
      clear() {
        running.current.forEach((controller) => controller.abort());
        setItems([]);
      },
    };
  });

  useEffect(() => {
    const uploads = running.current;
    return () => uploads.forEach((controller) => controller.abort());
  }, []);

  return { items, ...actions };
}
