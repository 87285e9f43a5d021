'use client';
import { forwardRef } from 'react';
import { isSettled } from '../../core/history';
import { partsOf, textOf } from '../../core/to-message';
import { useCopy } from '../../internal/elements/copy-button';
import type { PartProps } from '../../internal/elements/part-element';
import { toHtml } from '../../internal/text/to-html';
import { useLabels } from '../../react/hooks/use-labels';
import { useSettings } from '../../react/provider/settings';
import { ActionButton } from './action-button';
import { useMessageRoot } from './context';
import { withCitations } from './copy-citations';

export type MessageCopyProps = PartProps<'button'>;

/** The drawn Markdown of the button's message, as HTML. It is empty for a message that is shown as typed. */
function richTextBeside(button: Element): string {
  const message = button.closest('[data-confab="message"]');
  const drawn = [
    ...(message?.querySelectorAll('[data-confab="assistantBubble"] > [data-confab="markdown"]') ?? []),
  ];
  // A component in the reply may hold messages of its own.
  return toHtml(drawn.filter((each) => each.closest('[data-confab="message"]') === message));
}

/** A `button` that copies the message's text. It appears once the message has ended. */
export const MessageCopy = forwardRef<HTMLButtonElement, MessageCopyProps>(function MessageCopy(props, ref) {
  const { message, author } = useMessageRoot('<MessageCopy>');
  const { name, Icon, state, copy, alert } = useCopy(useLabels()('copy'));
  const text = message.label ?? message.content ?? textOf(partsOf(message));
  const drawsMarks = useSettings().citations !== false;
  if (!text || !isSettled(message)) return null;

  function onPress({ currentTarget }: { currentTarget: Element }) {
    const plain = { text, html: richTextBeside(currentTarget) };
    const isMarkdown = message.role === 'assistant' && !author?.human && !message.label;
    const copied = isMarkdown ? withCitations(plain, message, drawsMarks) : plain;
    return copy(currentTarget, copied.text, copied.html);
  }

  return (
    <>
      <ActionButton
        ref={ref}
        slotName="copyButton"
        label={name}
        Icon={Icon}
        data-state={state}
        onPress={onPress}
        {...props}
      />
      {alert}
    </>
  );
});
