'use client';
import { useEffect, useId, useLayoutEffect, useState, type KeyboardEvent } from 'react';
import type { MenuSource } from '../../core/chat/mentions';
import { isComposing } from '../../internal/focus/focus';
import { useLatest } from '../../internal/hooks/use-latest';
import { captureKeys } from '../../internal/overlay/capture-keys';
import { useComposer, useComposerInput } from '../composer/use-composer';
import { isExactMatch } from './filter-entries';
import type { ComposerMenuEntry, ComposerMenuState, MenuWiring } from './menu-context';
import type { Trigger } from './triggers';
import { useCaret } from './use-caret';
import { useEntries, type ToEntries } from './use-entries';

export interface MenuOptions<Entry> {
  /** The list's accessible name. */
  name: string;
  source: MenuSource<unknown> | undefined;
  toEntries: ToEntries<Entry>;
  findTrigger: (text: string, caret: number) => Trigger | undefined;
  /** Tab only completes the text. */
  onPick: (entry: Entry, trigger: Trigger, how: 'pick' | 'complete') => void;
}

/** The trigger at the caret, unless it was dismissed and has only grown since. */
function useUndismissed(found: Trigger | undefined) {
  const [dismissed, setDismissed] = useState<Trigger>();
  const isDismissed = found && found.start === dismissed?.start && found.query.startsWith(dismissed.query);
  if (dismissed && !isDismissed) setDismissed(undefined);
  return { trigger: isDismissed ? undefined : found, dismiss: () => setDismissed(found) };
}

/** Esc is taken as it sets out, since a Radix dialog around the chat would close before the field hears of it. */
function useEscape(input: HTMLElement | null, onEscape: (() => void) | undefined) {
  const latest = useLatest(onEscape);
  const isWanted = Boolean(onEscape);
  useLayoutEffect(() => {
    if (!input || !isWanted) return;
    const listeners = new AbortController();
    function onKeyDown(event: globalThis.KeyboardEvent) {
      if (event.key !== 'Escape' || isComposing(event)) return;
      event.preventDefault();
      latest.current?.();
    }
    captureKeys(input, onKeyDown, listeners.signal);
    return () => listeners.abort();
  }, [input, isWanted, latest]);
}

/** A menu's state and keys. The focus stays in the field, which points at the active option. */
export function useMenu<Entry extends ComposerMenuEntry>(options: MenuOptions<Entry>) {
  const { name, source, toEntries, findTrigger, onPick } = options;
  const { input, text, send, disabled } = useComposer();
  const { caret, endComposition } = useCaret(input, text);
  const { trigger, dismiss } = useUndismissed(
    source && caret && !disabled ? findTrigger(caret.text, caret.index) : undefined,
  );
  const { entries, status, retry } = useEntries(source, trigger?.query, toEntries);
  const query = trigger?.query ?? '';

  // Words that match nothing are the rest of a sentence, and are not searched any further.
  const isProse = /\s/.test(query) && !entries.length;
  if (isProse && status !== 'loading') dismiss();
  const isOpen = Boolean(trigger) && !isProse;
  useEscape(input, isOpen ? dismiss : undefined);

  const [moved, setMoved] = useState<{ id: string; query: string }>();
  if (moved && (!isOpen || moved.query !== query)) setMoved(undefined);
  const active = entries.find(({ id }) => id === moved?.id) ?? entries[0];
  const activate = ({ id }: ComposerMenuEntry) => id !== active?.id && setMoved({ id, query });

  const [listId, reportListId] = useState<string>();
  const menuId = useId();
  // By entry and not by position, so that a screen reader hears when another comes first.
  const optionId = ({ id }: ComposerMenuEntry) =>
    `${menuId}-${id.replace(/\W/g, (each) => `-${each.charCodeAt(0)}-`)}`;

  function pick({ id }: ComposerMenuEntry, how: 'pick' | 'complete' = 'pick') {
    const entry = entries.find((each) => each.id === id);
    if (!entry || !trigger) return;
    endComposition();
    onPick(entry, trigger, how);
  }

  // Enter during a search waits for the answer. It then sends text that matches nothing, and never picks a guess.
  const [entered, setEntered] = useState<typeof caret>();
  const finishEnter = useLatest(() => {
    setEntered(undefined);
    if (entered !== caret || !isOpen) return;
    if (!active) send();
    else if (isExactMatch(active, query)) pick(active);
  });
  useEffect(() => {
    // Outside the effect, where an edit cannot be flushed.
    if (entered && status !== 'loading') queueMicrotask(() => finishEnter.current());
  }, [entered, status, finishEnter]);

  function move(step: number) {
    const next = active && entries.at((entries.indexOf(active) + step) % entries.length);
    if (!next) return;
    activate(next);
    const root = input?.getRootNode() as Document | ShadowRoot | undefined;
    root?.getElementById(optionId(next))?.scrollIntoView?.({ block: 'nearest' });
  }

  function actionFor({ key, currentTarget }: KeyboardEvent<HTMLTextAreaElement>) {
    if (!active) {
      if (key === 'ArrowDown' && status === 'failed') return retry;
      // A second Enter does not wait.
      const waits = key === 'Enter' && status === 'loading' && entered !== caret;
      return waits && currentTarget.getAttribute('enterkeyhint') === 'send'
        ? () => setEntered(caret)
        : undefined;
    }
    if (key === 'ArrowDown' || key === 'ArrowUp') return () => move(key === 'ArrowDown' ? 1 : -1);
    if (key === 'Enter' || key === 'Tab') return () => pick(active, key === 'Tab' ? 'complete' : 'pick');
    return undefined;
  }

  // HTML allows a textarea no role of its own, so it has a combobox's attributes and stays a textbox.
  useComposerInput({
    'aria-autocomplete': source && 'list',
    'aria-haspopup': source && 'listbox',
    'aria-controls': active && listId,
    'aria-activedescendant': active && optionId(active),
    onKeyDown(event) {
      if (!isOpen) return;
      // Closed first, or the focus could land on the list as it goes.
      if (event.key === 'Tab' && event.shiftKey) return dismiss();
      if (event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
      const action = actionFor(event);
      if (action) event.preventDefault();
      action?.();
    },
  });

  const state: ComposerMenuState = {
    isOpen,
    query,
    status,
    entries,
    active,
    retry,
    pick: (entry) => pick(entry),
  };
  const wiring: MenuWiring = { name, reportListId, optionId, activate };
  return { state, wiring };
}
