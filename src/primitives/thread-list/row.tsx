'use client';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { isComposing } from '../../internal/focus/focus';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import type { ExportFormat } from '../../threads/export';
import { DeleteIcon, DownloadIcon, EditIcon, MoreIcon } from '../../internal/elements/icons';
import type { IconComponent } from '../../react/styling/icon-names';

interface RowProps {
  title: string;
  isCurrent: boolean;
  isUnread: boolean;
  /** Its options are unfolded. The list lets one row have them at a time. */
  isUnfolded: boolean;
  onUnfold: (unfolded: boolean) => void;
  onOpen: () => void;
  onRename?: (title: string) => void;
  onDelete?: () => void;
  onExport?: (format: ExportFormat) => void;
}

function RenameField({
  title,
  onDone,
}: {
  title: string;
  onDone: (title: string | undefined, byKey: boolean) => void;
}) {
  const t = useLabels();
  const input = useRef<HTMLInputElement>(null);
  const isDone = useRef(false);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  function finish(value: string | undefined, byKey: boolean) {
    // Removing the field blurs it, which must not save what Esc has just thrown away.
    if (isDone.current) return;
    isDone.current = true;
    onDone(value, byKey);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    finish(event.key === 'Enter' ? event.currentTarget.value : undefined, true);
  }

  return (
    <input
      ref={input}
      dir="auto"
      aria-label={t('threadTitle')}
      defaultValue={title}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => finish(target.value, false)}
      {...part(
        'cf:block cf:min-h-9 cf:w-full cf:rounded-control cf:bg-surface-raised cf:px-2.5 cf:-outline-offset-2 cf:touch:min-h-11 cf:touch:text-touch-input',
      )}
    />
  );
}

export function Row({
  title,
  isCurrent,
  isUnread,
  isUnfolded,
  onUnfold,
  onOpen,
  onRename,
  onDelete,
  onExport,
}: RowProps) {
  const { slot } = useSlots();
  const t = useLabels();
  const [isRenaming, setRenaming] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);

  function fold() {
    toggle.current?.focus();
    onUnfold(false);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !isUnfolded) return;
    event.preventDefault();
    fold();
  }

  function endRenaming(next: string | undefined, byKey: boolean) {
    if (next?.trim() && next !== title) onRename?.(next.trim());
    if (!byKey) return setRenaming(false);
    flushSync(() => setRenaming(false));
    toggle.current?.focus();
  }

  const option = (label: string, Icon: IconComponent, act: () => void, colour = 'cf:text-text') => (
    <button
      type="button"
      onKeyDown={onKeyDown}
      onClick={() => (fold(), act())}
      {...part(
        `cf:flex cf:min-h-8 cf:w-full cf:items-center cf:gap-2 cf:rounded-inline cf:px-2 cf:text-start cf:text-sm cf:-outline-offset-2 cf:hover:bg-surface-hover cf:touch:min-h-10 ${colour}`,
      )}
    >
      <Icon aria-hidden {...part('cf:size-3.5')} />
      {label}
    </button>
  );

  return (
    <li data-current={isCurrent ? '' : undefined} {...slot('thread')}>
      {isRenaming ? (
        <RenameField title={title} onDone={endRenaming} />
      ) : (
        <div
          {...part(
            `cf:group/thread cf:flex cf:items-center cf:rounded-control cf:pe-1.5 cf:transition-colors cf:hover:bg-surface-hover ${isCurrent ? 'cf:edged-inside cf:bg-surface-hover cf:font-medium' : ''}`,
          )}
        >
          <button
            type="button"
            aria-current={isCurrent || undefined}
            aria-label={isUnread ? t('threadUnread', { title }) : undefined}
            title={title}
            onClick={onOpen}
            {...slot(
              'threadButton',
              'cf:flex cf:min-h-9 cf:min-w-0 cf:flex-1 cf:items-center cf:rounded-control cf:px-2.5 cf:-outline-offset-2 cf:touch:min-h-11',
            )}
          >
            <bdi {...part(`cf:truncate ${isUnread ? 'cf:font-semibold' : ''}`)}>{title}</bdi>
            {/* A border and not a background, so that it still shows in forced colours. */}
            {isUnread && (
              <span
                {...slot(
                  'threadUnread',
                  'cf:ms-2 cf:shrink-0 cf:size-2 cf:rounded-full cf:border-4 cf:border-primary-text',
                )}
              />
            )}
          </button>
          {(onRename ?? onDelete ?? onExport) && (
            <button
              ref={toggle}
              type="button"
              aria-label={t('threadMenu', { title })}
              aria-expanded={isUnfolded}
              onClick={() => onUnfold(!isUnfolded)}
              onKeyDown={onKeyDown}
              {...part(
                `${iconButtonStyles({ size: 'sm' })} ${isCurrent || isUnfolded ? '' : 'cf:hoverable:not-focus:group-[:not(:hover)]/thread:opacity-0'}`,
              )}
            >
              <MoreIcon aria-hidden {...part('cf:size-4')} />
            </button>
          )}
        </div>
      )}
      {isUnfolded && (
        <div
          {...slot(
            'threadMenu',
            'cf:my-1 cf:rounded-control cf:border cf:border-border cf:bg-surface-raised cf:p-1 cf:shadow-control',
          )}
        >
          {onRename && option(t('threadRename'), EditIcon, () => setRenaming(true))}
          {onExport && option(t('threadExportMarkdown'), DownloadIcon, () => onExport('markdown'))}
          {onExport && option(t('threadExportJson'), DownloadIcon, () => onExport('json'))}
          {onDelete && option(t('threadDelete'), DeleteIcon, onDelete, 'cf:text-danger')}
        </div>
      )}
    </li>
  );
}
