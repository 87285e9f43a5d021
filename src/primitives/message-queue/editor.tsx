'use client';
import { useId, useRef, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { countCharacters, DEFAULT_MAX_MESSAGE_LENGTH } from '../../core/user-message';
import { buttonStyles } from '../../internal/elements/button-styles';
import { isComposing, useFocusHandoff } from '../../internal/focus/focus';
import { useAutoHeight } from '../../internal/hooks/use-auto-height';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { matches, TOUCH } from '../../internal/hooks/use-media-query';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { useItem, useQueueRoot } from './context';

/** The field of a message that is being edited. Leaving it neither saves nor cancels. */
export function Editor({ text }: { text: string }) {
  const { chat, edit, setDraft } = useQueueRoot('<MessageQueueItem>');
  const { state, wantsFocus, editButton } = useItem('<MessageQueueItem>');
  const { id, parts, label, content } = state.item;
  const { slot } = useSlots();
  const t = useLabels();
  const input = useRef<HTMLTextAreaElement>(null);
  const errorId = useId();
  const max = chat?.getOptions().maxMessageLength ?? DEFAULT_MAX_MESSAGE_LENGTH;
  const excess = countCharacters(text.trimEnd()) - max;
  const canSave = excess <= 0 && (text.trim() !== '' || parts.some(({ type }) => type === 'file'));
  useAutoHeight(input, text);

  useLayoutEffect(() => {
    const field = input.current;
    field?.setSelectionRange(field.value.length, field.value.length);
    if (!wantsFocus.current) return;
    wantsFocus.current = false;
    field?.focus();
    field?.parentElement?.scrollIntoView({ block: 'nearest' });
  }, [wantsFocus]);

  function close(change: () => void) {
    flushSync(change);
    editButton.current?.focus();
  }

  const cancel = () => close(() => setDraft(id, undefined));

  function save() {
    // A choice that is saved as it was keeps the value behind its label.
    if (text === (label ?? content)) cancel();
    else if (canSave) close(() => edit?.(id, text.trimEnd()));
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event)) return;
    const isEnter = event.key === 'Enter' && event.target === input.current && !event.shiftKey;
    const saves = isEnter && (!matches(TOUCH) || event.ctrlKey || event.metaKey);
    if (!saves && event.key !== 'Escape') return;
    // Cancelled, so that Esc does not close the panel as well.
    event.preventDefault();
    if (saves) save();
    else cancel();
  }

  return (
    <div
      ref={useFocusHandoff<HTMLDivElement>()}
      {...slot(
        'queueEditor',
        'cf:min-w-0 cf:flex-1 cf:rounded-card cf:border cf:border-border-strong cf:bg-surface-raised cf:p-1 cf:text-text cf:ring-on-border cf:outline-focus cf:has-[textarea:focus]:outline',
      )}
    >
      <textarea
        ref={input}
        rows={1}
        dir="auto"
        aria-label={t('editInput')}
        aria-invalid={excess > 0 || undefined}
        aria-describedby={errorId}
        value={text}
        onChange={({ target }) => setDraft(id, target.value)}
        onKeyDown={onKeyDown}
        {...part(
          'cf:block cf:field-sizing-content cf:max-h-24 cf:min-h-6 cf:w-full cf:resize-none cf:px-0.75 cf:py-0.5 cf:outline-none cf:[scrollbar-width:thin] cf:touch:text-touch-input',
        )}
      />
      <div {...part('cf:mt-1 cf:flex cf:items-center cf:gap-1')}>
        <span id={errorId} {...part('cf:flex-1 cf:ps-0.75 cf:text-xs cf:text-danger')}>
          {excess > 0 && t('tooLong', { count: excess })}
        </span>
        <button
          type="button"
          onClick={cancel}
          onKeyDown={onKeyDown}
          {...slot('cancelButton', buttonStyles({ tone: 'quiet', size: 'sm' }))}
        >
          {t('cancel')}
        </button>
        <button
          type="button"
          aria-disabled={!canSave || undefined}
          onClick={save}
          onKeyDown={onKeyDown}
          {...slot('confirmButton', buttonStyles({ tone: canSave ? 'primary' : 'waiting', size: 'sm' }))}
        >
          {t('queueSave')}
        </button>
      </div>
    </div>
  );
}
