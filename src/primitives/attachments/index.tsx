'use client';
import { forwardRef, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { MAX_INLINE_BYTES } from '../../core/files/limits';
import { isolate } from '../../i18n/isolate';
import { formatSize } from '../../i18n/format-size';
import { useOptionalChat } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { composerButtonStyles } from '../../internal/elements/button-styles';
import { ButtonPart } from '../../internal/elements/button-part';
import type { PartProps } from '../../internal/elements/part-element';
import { TrayNote } from '../../internal/elements/tray-note';
import { useLabels } from '../../react/hooks/use-labels';
import { composeHandlers } from '../../internal/hooks/parts';
import { useOptionsLayer } from '../../react/provider/use-options-layer';
import { part, useSlots } from '../../react/styling/use-slots';
import { useComposer, useComposerFiles } from '../composer/use-composer';
import { Chip } from './chip';
import { Notes } from './notes';
import { acceptedKinds, DEFAULT_MAX_FILES, DEFAULT_MAX_SIZE, isAccepted } from './rules';
import type { Upload, UploadedFile } from './upload';
import { useIncomingFiles } from './use-incoming-files';
import { useSiblings } from './use-siblings';
import { useUploader } from './use-uploader';
import { useUploads } from './use-uploads';
import { AttachIcon } from '../../internal/elements/icons';

export interface AttachmentsOptions {
  /** An address that takes the multipart field `file`, or a function. Without it, files go inline as data. */
  upload?: Upload;
  /** As on a file input: `image/*,.pdf`. Default: any. */
  accept?: string;
  /** The most files in one message. Default 10. */
  maxFiles?: number;
  /** The most bytes in one file. Default 25 MB. A message's inline files may total 2.7 MB; setting a higher `maxSize` raises that too. */
  maxSize?: number;
  /** Files that were uploaded elsewhere, attached from the start. An `id` is enough. */
  defaultFiles?: readonly UploadedFile[];
}

export interface AttachmentsProps extends PartProps<'button'>, AttachmentsOptions {}

/** Put it in a `Composer` to pick, paste or drop files. It is the paperclip, and it shows the files above the text. */
export const Attachments = forwardRef<HTMLButtonElement, AttachmentsProps>(function Attachments(
  { upload, accept, maxFiles = DEFAULT_MAX_FILES, maxSize: givenMaxSize, defaultFiles, classNames, ...props },
  ref,
) {
  const { slot } = useSlots(classNames);
  const t = useLabels();
  const { locale = 'en' } = useSettings();
  const { tray, input, disabled, hasOwnText } = useComposer('<Attachments>');
  const isEnabled = !disabled && !props.disabled;
  const { id, isFirst, takes, owns } = useSiblings(input, accept, isEnabled);
  const maxSize = givenMaxSize ?? DEFAULT_MAX_SIZE;
  const uploader = useUploader(upload, Math.max(MAX_INLINE_BYTES, givenMaxSize ?? 0));
  const { items: all, add, retry, remove } = useUploads(uploader, defaultFiles, hasOwnText, id);
  const items = all.filter((item) => owns(item) && item.state !== 'refused');
  const unfit = all.filter((item) => owns(item) && item.state === 'refused');
  const [refusals, setRefusals] = useState<readonly string[]>([]);
  const picker = useRef<HTMLInputElement>(null);

  function refusalOf(file: File, count: number): string | undefined {
    const name = isolate(file.name);
    if (!file.size) return t('attachmentEmpty', { name });
    if (!isAccepted(file, accept))
      return t('attachmentWrongType', { name, accept: `\u2066${acceptedKinds(accept).join(', ')}\u2069` });
    if (file.size > maxSize)
      return t('attachmentTooLarge', {
        name,
        size: formatSize(file.size, locale),
        max: formatSize(maxSize, locale),
      });
    return count < maxFiles ? undefined : t('attachmentTooMany', { name, count: maxFiles });
  }

  function clearRefusals() {
    remove(unfit);
    setRefusals([]);
  }

  function take(files: File[], folders: File[] = []) {
    const refused = folders.map(({ name }) => t('attachmentFolder', { name: isolate(name) }));
    const taken: File[] = [];
    for (const file of files) {
      const refusal = refusalOf(file, items.length + taken.length);
      if (refusal) refused.push(refusal);
      else taken.push(file);
    }
    remove(unfit);
    add(taken);
    setRefusals(refused);
  }

  const isOver = useIncomingFiles(input, isEnabled, (files, folders) =>
    take(files.filter(takes), folders.filter(takes)),
  );
  useOptionsLayer(useOptionalChat(), { onReset: () => setRefusals([]) });
  useComposerFiles({
    files: items.flatMap((item) => item.part ?? []),
    pending: items.some(({ state }) => state !== 'ready'),
    onSent: () => (remove(items), clearRefusals()),
  });

  const failures = items
    .filter(({ state }) => state === 'failed')
    .map(({ name, reason = '' }) => `${reason} ${t('attachmentsBlocked', { name: isolate(name) })}`.trim());
  const refusalLines = [...refusals, ...unfit.flatMap(({ reason }) => reason ?? [])];
  const notes = items.flatMap((item) => item.notes ?? []);
  const newest = items.findLast(({ state, file }) => file && state === 'ready');
  const shown = (
    <AppliedSettings classNames={classNames}>
      {items.length > 0 && (
        <ul
          aria-label={t('attachments')}
          {...slot(
            'attachments',
            'cf:grid cf:max-h-36 cf:list-none cf:grid-cols-[repeat(auto-fill,minmax(min(100%,--spacing(40)),1fr))] cf:gap-1.5 cf:overflow-y-auto cf:p-1 cf:[scrollbar-width:thin]',
          )}
        >
          {items.map((item) => (
            <Chip key={item.key} item={item} onRetry={() => retry(item)} onRemove={() => remove([item])} />
          ))}
        </ul>
      )}
      {notes.length > 0 && <Notes notes={notes} />}
      {failures.length > 0 && <TrayNote lines={failures} />}
      {refusalLines.length > 0 && <TrayNote lines={refusalLines} onDismiss={clearRefusals} />}
      {isOver && isFirst && (
        <div
          {...slot(
            'dropZone',
            'cf:pointer-events-none cf:m-1 cf:rounded-bubble cf:border cf:border-dashed cf:border-primary-text cf:bg-primary-soft cf:p-4 cf:text-center cf:text-sm cf:font-medium cf:text-primary-text',
          )}
        >
          {t('dropFiles')}
        </div>
      )}
    </AppliedSettings>
  );

  return (
    <>
      <ButtonPart
        ref={ref}
        slotName="attachButton"
        label={t('attach')}
        icon={<AttachIcon aria-hidden {...part('cf:size-4')} />}
        look={composerButtonStyles()}
        classNames={classNames}
        disabled={disabled}
        {...props}
        onClick={composeHandlers(props.onClick, () => picker.current?.click())}
      />
      <input
        ref={picker}
        type="file"
        hidden
        multiple={maxFiles > 1}
        accept={accept}
        onChange={({ target }) => {
          take([...(target.files ?? [])]);
          // Or picking the same file again would do nothing.
          target.value = '';
        }}
        {...part()}
      />
      <span aria-live="polite" {...part('cf:sr-only')}>
        {newest && t('attachmentAdded', { name: newest.name })}
      </span>
      {tray && createPortal(shown, tray)}
    </>
  );
});
