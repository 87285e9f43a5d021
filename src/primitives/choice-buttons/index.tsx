'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, useContext } from 'react';
import { isChoice } from '../../core/turn/validate-chunk';
import { latestReply } from '../../core/chat/conversation';
import type { Choice, Message } from '../../core/message';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { MessageContext } from '../../react/provider/message-context';
import { useFocusHandoff } from '../../internal/focus/focus';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useSlots } from '../../react/styling/use-slots';

const buttonStyles = cva(
  'cf:min-h-8 cf:max-w-full cf:rounded-bubble cf:border cf:border-border cf:bg-surface-raised cf:px-3 cf:py-1.25 cf:text-start cf:text-sm cf:wrap-anywhere cf:shadow-control cf:transition-colors cf:disabled:opacity-50 cf:touch:min-h-10',
  {
    variants: {
      variant: {
        replies:
          'cf:font-medium cf:text-primary-text cf:enabled:hover:border-primary-text cf:enabled:hover:bg-primary-soft',
        suggestions: 'cf:text-text cf:enabled:hover:bg-surface-hover',
      },
    },
  },
);

export interface ChoiceButtonsProps extends PartProps<'div'> {
  /** Under a provider it defaults to the latest reply's choices, until the next turn starts. */
  options?: readonly Choice[];
  /** Called in place of sending the choice as the user's message. */
  onChoose?: (choice: { label: string; value: string }) => void;
  /** `replies` answer a question; `suggestions` are quieter, and start a conversation. */
  variant?: 'replies' | 'suggestions';
  /** Shows it, but takes no input. */
  disabled?: boolean;
}

const offeredBy = (reply?: Message) => (reply?.status === 'complete' ? reply.choices : undefined);

/** A row of ready-made messages. */
export const ChoiceButtons = forwardRef<HTMLDivElement, ChoiceButtonsProps>(function ChoiceButtons(
  { options, onChoose, variant = 'replies', disabled, ...props },
  forwardedRef,
) {
  const { slot } = useSlots(props.classNames);
  const t = useLabels();
  const lang = useContext(MessageContext)?.message.lang;
  const chat = useOptionalChat();
  const provided = useOptionalChatSelector(
    ({ getState }) => options ?? offeredBy(latestReply(getState().messages)),
  );
  const ref = useMergedRef(useFocusHandoff<HTMLDivElement>(), forwardedRef);
  if (options && !(Array.isArray(options) && options.every(isChoice))) {
    throw new TypeError(
      'Choices and suggestions must be an array of strings, or of { label, value } strings.',
    );
  }
  const offered: readonly Choice[] = options ?? provided ?? [];
  const choices = offered.map((option) =>
    typeof option === 'string' ? { label: option, value: option } : option,
  );
  if (!choices.length) return null;

  const buttons = choices.map((choice, index) => (
    <button
      key={index}
      type="button"
      dir="auto"
      lang={lang}
      disabled={disabled}
      onClick={() => void (onChoose ?? chat?.send)?.(choice)}
      {...slot('choiceButton', buttonStyles({ variant }))}
    >
      {choice.label}
    </button>
  ));
  return (
    <PartElement
      ref={ref}
      as="div"
      slotName="choices"
      look="cf:flex cf:max-w-full cf:flex-wrap cf:gap-2"
      role="group"
      aria-label={t(variant === 'replies' ? 'choices' : 'suggestions')}
      data-variant={variant}
      {...props}
    >
      {withDefaultContent(props, buttons)}
    </PartElement>
  );
});
