import { flushSync } from 'react-dom';
import { focusedElement } from '../../internal/focus/ancestors';
import type { ComposerState } from './composer-context';

/** Puts `text` in place of a range of the field, with the caret after it. Undo takes it back, where the browser allows. */
export function replaceText(
  { input, setText }: Pick<ComposerState, 'input' | 'setText'>,
  text: string,
  start = input?.selectionStart ?? 0,
  end = input?.selectionEnd ?? start,
): void {
  if (!input) return;
  const next = input.value.slice(0, start) + text + input.value.slice(end);
  input.focus();
  input.setSelectionRange(start, end);
  // Deprecated, but the only edit that joins the browser's undo history. It goes to whatever has the focus.
  if (focusedElement(input) === input && input.ownerDocument.execCommand?.('insertText', false, text)) {
    // A browser ignores this. Testing Library's user-event, which keeps a copy of the text, would miss the edit without it.
    const { value } = input;
    input.value = value;
    return;
  }
  flushSync(() => setText(next));
  input.setSelectionRange(start + text.length, start + text.length);
}
