'use client';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import type { ChatHandle } from '../../core/chat/types';
import { createId } from '../../core/id';
import { useLatest } from '../../internal/hooks/use-latest';
import { isEqual } from '../../internal/hooks/use-stable';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useOptionalChat, useOptionalChatSelector, useReportError } from '../../react/provider/chat-context';
import { typeOf } from './rules';
import { uploadFile, type Upload, type UploadedFile } from './upload';
import { alreadyUploaded, createUploads, type Item, type Uploader, type Uploads } from './uploads';

const uploadsByChat = new WeakMap<object, Uploads>();

/** Like the draft's text, its files outlive a composer that unmounts, as when the panel closes. */
function uploadsOf(chat: ChatHandle): Uploads {
  const uploads = uploadsByChat.get(chat.internals) ?? createUploads();
  uploadsByChat.set(chat.internals, uploads);
  return uploads;
}

/** The files of the draft that is shown. */
export function useUploads(
  upload: Upload | undefined,
  initial: readonly UploadedFile[] | undefined,
  hasOwnText: boolean,
  addedBy: string,
) {
  const chat = useOptionalChat();
  const onError = useReportError();
  const owner = hasOwnText ? undefined : chat;
  const uploads = useMemo(() => (owner ? uploadsOf(owner) : createUploads()), [owner]);
  const all = useSyncExternalStore(uploads.subscribe, uploads.items, uploads.items);
  const draftFiles = useOptionalChatSelector(({ getState }) => getState().draftFiles);
  const items = useMemo(() => all.filter(({ key }) => draftFiles?.includes(key) ?? true), [all, draftFiles]);

  const uploader: Uploader = {
    onError,
    async send(file, signal, onProgress) {
      if (chat?.getState().gate)
        throw new Error('Nothing is uploaded before the consent and identity gates are passed.');
      return uploadFile(upload, file, { ...chat?.getSendOptions(signal), signal, onProgress });
    },
  };

  function attach(item: Item) {
    uploads.add({ ...item, addedBy });
    chat?.internals.setDraftFiles([...chat.getState().draftFiles, item.key]);
    // A user who leaves takes the files of all their drafts along.
    chat
      ?.getSendOptions(new AbortController().signal)
      .session?.signal.addEventListener('abort', uploads.clear);
  }

  const attachInitial = useLatest(() => {
    for (const item of initial?.map(alreadyUploaded) ?? [])
      if (!uploads.items().some(({ part }) => isEqual(part, item.part))) attach(item);
  });
  useLayoutEffect(() => attachInitial.current(), [attachInitial]);

  const attachReturned = useLatest(() => {
    const files = chat?.getState().draftFiles ?? [];
    const returned = files.filter((file) => typeof file !== 'string');
    if (!returned.length) return;
    chat?.internals.setDraftFiles(files.filter((file) => typeof file === 'string'));
    returned.map(alreadyUploaded).forEach(attach);
  });
  useLayoutEffect(() => attachReturned.current(), [attachReturned, draftFiles]);
  useEffect(() => (owner ? undefined : uploads.abort), [owner, uploads]);

  return {
    items,
    retry: (item: Item) => void uploads.start(item, uploader),
    remove: uploads.remove,
    add(given: File) {
      const file = new File([given], given.name, { type: typeOf(given), lastModified: given.lastModified });
      const item: Item = { key: createId(), name: file.name, size: file.size, file, state: 'uploading' };
      attach(item);
      void uploads.start(item, uploader);
    },
  };
}
