'use client';
import { forwardRef, useRef } from 'react';
import { flushSync } from 'react-dom';
import { joinTexts } from '../../core/chat/draft';
import type { ChatHandle } from '../../core/chat/types';
import type { MessageInput } from '../../core/message';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import { QuoteIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { findNearest } from '../../internal/focus/ancestors';
import { composeHandlers } from '../../internal/hooks/parts';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { selectionOf } from '../../internal/text/selection-of';
import { useLabels } from '../../react/hooks/use-labels';
import { useOptionalChat } from '../../react/provider/chat-context';
import { part } from '../../react/styling/use-slots';
import { useMessageRoot } from '../message/context';
import { usePlacement } from './use-placement';
import { useSelectedText } from './use-selected-text';

export interface MessageQuoteProps extends PartProps<'button'> {
  /** Called with the selected text, in place of adding it to the provider's draft. */
  onQuote?: (text: string, message: MessageInput) => void;
}

const toBlockQuote = (text: string) => text.replace(/^/gm, '> ').replace(/^> $/gm, '>');

/** The quote is text in the draft, so it is stored with the draft and every backend can read it. */
function addToDraft(chat: ChatHandle, text: string, near: Element) {
  const draft = `${joinTexts(chat.getState().draft.trimEnd(), toBlockQuote(text))}\n\n`;
  flushSync(() => chat.setDraft(draft));
  const input = findNearest<HTMLTextAreaElement>(near, 'textarea[data-confab="input"]');
  if (!input) return;
  input.focus();
  input.setSelectionRange(input.value.length, input.value.length);
  input.scrollTop = input.scrollHeight;
}

/** A `button` that appears beside text selected in a reply, and quotes that text in the draft. */
export const MessageQuote = forwardRef<HTMLButtonElement, MessageQuoteProps>(function MessageQuote(
  { onQuote, ...props },
  forwardedRef,
) {
  const { message } = useMessageRoot('<MessageQuote>');
  const t = useLabels();
  const chat = useOptionalChat();
  const element = useRef<HTMLButtonElement>(null);
  const ref = useMergedRef(element, forwardedRef);
  const canQuote = message.role === 'assistant' && Boolean(onQuote ?? chat);
  const [selected, dismiss] = useSelectedText(element, canQuote);
  usePlacement(element, selected);
  if (!canQuote) return null;

  function quote(button: Element) {
    if (!selected) return;
    selectionOf(button)?.removeAllRanges();
    if (onQuote) onQuote(selected.text, message);
    else if (chat) addToDraft(chat, selected.text, button);
    dismiss();
  }

  return (
    <PressButton
      ref={ref}
      slotName="quoteButton"
      layout="cf:absolute cf:z-1 cf:select-none cf:whitespace-nowrap cf:print:hidden"
      look={`${buttonStyles()} cf:animate-enter`}
      hidden={!selected}
      data-confab-chrome=""
      onPress={({ currentTarget }) => quote(currentTarget)}
      {...props}
      // A press would clear the selection.
      onMouseDown={composeHandlers(props.onMouseDown, (event) => event.preventDefault())}
    >
      {withDefaultContent(
        props,
        <>
          <QuoteIcon aria-hidden {...part('cf:size-3.5 cf:text-text-muted')} />
          {t('quote')}
        </>,
      )}
    </PressButton>
  );
});
