'use client';
import { useEffect, useState, type RefObject } from 'react';
import { focusedElement, windowOf } from '../../internal/focus/ancestors';
import { focusContainer, isComposing } from '../../internal/focus/focus';
import { captureKeys } from '../../internal/overlay/capture-keys';
import { drawnText } from '../../internal/text/drawn-text';
import { selectionOf } from '../../internal/text/selection-of';

export interface SelectedText {
  text: string;
  /** The box of the line on which the user stopped selecting, as it is now. */
  lastLine: () => DOMRect | undefined;
}

function readSelection(message: Element): SelectedText | undefined {
  const selection = selectionOf(message);
  if (!selection?.rangeCount || !message.contains(selection.anchorNode)) return undefined;
  const range = selection.getRangeAt(0).cloneRange();
  // A triple click on the last paragraph ends in the next message.
  if (!message.contains(range.endContainer)) range.setEnd(message, message.childNodes.length);
  if (!message.contains(range.startContainer)) range.setStart(message, 0);
  const text = drawnText(message, { range });
  if (!text.trim()) return undefined;
  const isBackward =
    selection.focusNode === range.startContainer && selection.focusOffset === range.startOffset;
  const lastLine = () => [...range.getClientRects()].filter(({ width }) => width).at(isBackward ? 0 : -1);
  return { text, lastLine };
}

/** The text that is selected in the reply around `button`, once the pointer has let go. Esc dismisses it. */
export function useSelectedText(button: RefObject<HTMLElement | null>, isEnabled: boolean) {
  const [selected, setSelected] = useState<SelectedText>();

  useEffect(() => {
    const element = button.current;
    const message = element?.closest<HTMLElement>('[data-confab="message"]');
    if (!isEnabled || !element || !message) return undefined;
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    /** Some browsers drop the selection on the way to the button, by Tab or by a tap. */
    let gesture: 'dragging' | 'reaching' | undefined;

    function update() {
      if (gesture !== 'reaching') setSelected(gesture ? undefined : readSelection(message!));
    }

    function onPointerDown(event: PointerEvent) {
      // A finger selects by holding still, and the browser reports no end to that.
      const press = event.pointerType === 'touch' ? undefined : 'dragging';
      gesture = event.composedPath().includes(element!) ? 'reaching' : press;
      update();
    }

    function onPointerUp() {
      if (gesture === 'dragging') gesture = undefined;
      update();
    }

    function onKeyDown(event: KeyboardEvent) {
      const focused = focusedElement(element!);
      gesture = focused === element ? 'reaching' : undefined;
      if (element!.hidden || event.defaultPrevented || isComposing(event)) return;
      if (event.key === 'Escape') {
        // Cancelled, so that the panel stays open.
        event.preventDefault();
        if (focused === element) focusContainer(message);
        setSelected(undefined);
      } else if (event.key === 'Tab' && !event.shiftKey && focused?.contains(message!)) {
        // Selecting leaves the focus on the list, from where Tab would start at the first message.
        event.preventDefault();
        gesture = 'reaching';
        element!.focus({ preventScroll: true });
      }
    }

    const owner = windowOf(message);
    owner.addEventListener('selectionchange', update, options);
    owner.addEventListener('pointerdown', onPointerDown, options);
    owner.addEventListener('pointerup', onPointerUp, options);
    owner.addEventListener('pointercancel', onPointerUp, options);
    captureKeys(message, onKeyDown, listeners.signal);
    update();
    return () => listeners.abort();
  }, [button, isEnabled]);

  return [isEnabled ? selected : undefined, () => setSelected(undefined)] as const;
}
