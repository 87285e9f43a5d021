'use client';
import { useEffect, useRef, useState } from 'react';
import { focusedElement } from '../../internal/focus/ancestors';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';

interface Caret {
  text: string;
  index: number;
}

function update(input: HTMLTextAreaElement | null) {
  const hasCaret = input && focusedElement(input) === input && input.selectionStart === input.selectionEnd;
  const next = hasCaret ? { text: input.value, index: input.selectionEnd } : undefined;
  return (last: Caret | undefined) =>
    last?.text === next?.text && last?.index === next?.index ? last : next;
}

/** Follows the field's caret, together with the text that it is in. There is none without the focus, or with a selection. */
export function useCaret(input: HTMLTextAreaElement | null, text: string) {
  const [caret, setCaret] = useState<Caret>();
  const isComposing = useRef(false);

  // Not on the native `input` event: a render before React's `onChange` would put the old text back.
  useLayoutEffect(() => setCaret(update(input)), [input, text]);

  useEffect(() => {
    if (!input) return;
    const read = () => setCaret(update(input));
    const compose = ({ type }: Event) => void (isComposing.current = type === 'compositionstart');
    const listeners = [
      // Browsers differ on which of these two hears of a move, above all in a shadow root.
      [input, 'selectionchange', read],
      [input.ownerDocument, 'selectionchange', read],
      // Both can come after the next key.
      [input, 'keyup', read],
      [input, 'focus', read],
      [input, 'blur', read],
      [input, 'compositionstart', compose],
      [input, 'compositionend', compose],
    ] as const;
    for (const [target, type, listener] of listeners) target.addEventListener(type, listener);
    read();
    return () => listeners.forEach(([target, type, listener]) => target.removeEventListener(type, listener));
  }, [input]);

  return {
    caret,
    /** Leaving the field is the one way to make every IME hand over its text. */
    endComposition() {
      if (!isComposing.current) return;
      input?.blur();
      input?.focus();
    },
  };
}
