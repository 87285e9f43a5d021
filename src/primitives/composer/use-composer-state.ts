'use client';
import { useMemo, useRef, useState } from 'react';
import { isWriting } from '../../core/chat/is-writing';
import { mentionFields, mentionsIn, type Mention } from '../../core/chat/mentions';
import type { FilePart } from '../../core/message';
import { countCharacters, DEFAULT_MAX_MESSAGE_LENGTH } from '../../core/user-message';
import { useLatest } from '../../internal/hooks/use-latest';
import { useRegistry } from '../../internal/hooks/use-registry';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import type { Attached, ComposerState } from './composer-context';
import type { ComposerInputAddOn } from './input-add-on';
import { useCommandRunner } from './use-command-runner';
import { useDraft, type DraftProps } from './use-draft';
import { useDraftMentions } from './use-draft-mentions';
import { useMustWait } from './use-must-wait';

export interface ComposerOptions extends DraftProps {
  /** Called in place of sending through the provider. `mentions` is given if the text has any. */
  onSend?: (text: string, files: readonly FilePart[], mentions?: readonly Mention[]) => void;
  /** Called in place of stopping the provider's reply. */
  onStop?: () => void;
  /** A reply is running, so Send becomes Stop. Under a provider it follows the chat. */
  busy?: boolean;
  /** The most characters in a message. Longer text shows a counter and cannot be sent, but is never cut. Default: the chat's limit. */
  maxLength?: number;
  /** Shows it, but takes no input. */
  disabled?: boolean;
}

/** Blank lines around a message go; the first line's indent stays. */
const tidy = (text: string) => text.trimEnd().replace(/^\s*\n/, '');

function useMaxLength({ maxLength, onSend }: ComposerOptions): number {
  const provided = useOptionalChatSelector(
    ({ getOptions }) => getOptions().maxMessageLength ?? DEFAULT_MAX_MESSAGE_LENGTH,
  );
  return Math.min(
    maxLength ?? provided ?? DEFAULT_MAX_MESSAGE_LENGTH,
    (onSend ? undefined : provided) ?? Infinity,
  );
}

/** What a composer holds, and the rules for sending it. */
export function useComposerState(options: ComposerOptions, tray: HTMLElement | null) {
  const { onSend, onStop, disabled = false } = options;
  const chat = useOptionalChat();
  const providedBusy = useOptionalChatSelector(({ getState }) => isWriting(getState()));
  const busy = options.busy ?? providedBusy ?? false;
  const mustWait = useMustWait(busy);
  const maxLength = useMaxLength(options);
  const [input, setInput] = useState<HTMLTextAreaElement | null>(null);
  const [attached, registerFiles] = useRegistry<Attached>();
  const files = useMemo(() => attached.flatMap((addOn) => addOn.files), [attached]);

  const [draft, setDraft] = useDraft(options);
  // While an IME composes, the field's own text stands, however late or changed `value` comes back.
  const [composing, setComposing] = useState<string>();
  const text = composing ?? draft;
  // So that `send()` straight after `setText()` sends the new text, which has not been drawn yet.
  const justSet = useRef<string | undefined>(undefined);
  const readText = () => tidy(justSet.current ?? input?.value ?? text);

  const [inputAddOns, registerInput] = useRegistry<ComposerInputAddOn>();
  const mentions = useDraftMentions(options);
  const commands = useCommandRunner({ mentions, read: readText, setText, sendAsTyped });

  const isHeld = disabled || mustWait || attached.some(({ pending }) => pending);
  const isSendable = (length: number) => !isHeld && length <= maxLength && (length > 0 || files.length > 0);

  function setText(next: string) {
    justSet.current = next;
    queueMicrotask(() => (justSet.current = undefined));
    setDraft(next);
  }

  function send() {
    // Leaving the field is the one way to make every IME hand over its text.
    if (composing !== undefined && !mustWait) {
      input?.blur();
      input?.focus();
    }
    if (!disabled) commands.submit();
  }

  function sendAsTyped() {
    const content = readText();
    if (!isSendable(countCharacters(content))) return;
    const named = mentionsIn(content, mentions.get());
    if (!onSend) void chat?.send({ content, files, ...mentionFields(named) });
    else if (named.length) onSend(content, files, named);
    else onSend(content, files);
    setText('');
    mentions.set([]);
    for (const { onSent } of attached) onSent();
  }

  const latest = useLatest({ setText, send, stop: onStop ?? chat?.stop, input });
  const actions = useMemo(
    () => ({
      setText: (next: string) => latest.current.setText(next),
      send: () => latest.current.send(),
      stop: () => void latest.current.stop?.(),
      focus: () => latest.current.input?.focus(),
    }),
    [latest],
  );

  function onType(next: string) {
    justSet.current = undefined;
    if (composing !== undefined) setComposing(next);
    setDraft(next);
  }

  const length = countCharacters(tidy(text));
  const state: ComposerState = {
    ...actions,
    ...{ text, files, busy, disabled, length, maxLength, input, tray },
    canSend: isSendable(length) || (!disabled && commands.isCommand(text)),
    hasOwnText: options.value !== undefined || options.defaultValue !== undefined,
  };
  const addOns = { registerFiles, inputAddOns, registerInput, mentions, commands };
  return { state, setInput, onType, onCompose: setComposing, ...addOns };
}
