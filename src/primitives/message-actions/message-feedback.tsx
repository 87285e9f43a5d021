'use client';
import { cx } from 'class-variance-authority';
import { forwardRef } from 'react';
import { isSettled } from '../../core/history';
import { guard } from '../../core/dev';
import type { MessageInput } from '../../core/message';
import { ThumbDownIcon, ThumbUpIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { useOptionalChat } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';
import { ActionButton } from '../message/action-button';
import { useMessageRoot, type Feedback } from '../message/context';

export interface MessageFeedbackProps extends PartProps<'button'> {
  /** Which thumb this is. */
  value: Feedback;
  /** Called when it is pressed. `null` means that the user has taken theirs back. */
  onFeedback?: (feedback: Feedback | null, message: MessageInput) => void;
}

/** One thumb, a `button`, on a reply that has ended. The chat keeps the choice as the message's `feedback`. */
export const MessageFeedback = forwardRef<HTMLButtonElement, MessageFeedbackProps>(function MessageFeedback(
  { value, onFeedback, ...props },
  ref,
) {
  const { message, ownFeedback, setOwnFeedback } = useMessageRoot('<MessageFeedback>');
  const t = useLabels();
  // The host's icon may be solid already, so it is the button that shows the choice.
  const isOwnIcon = Boolean(
    useSettings().icons?.[value === 'up' ? 'thumbUp' : 'thumbDown'] ?? props.children,
  );
  const thread = useOptionalChat()?.internals.thread;
  if (value !== 'up' && value !== 'down')
    throw new TypeError('<MessageFeedback> needs `value` as "up" or "down". Draw one for each thumb.');
  if (message.role !== 'assistant' || !isSettled(message)) return null;
  const isPressed = (ownFeedback === undefined ? message.feedback : ownFeedback) === value;

  function rate() {
    const feedback = isPressed ? undefined : value;
    const messages = thread?.getState().messages ?? [];
    if (messages.some(({ id }) => id === message.id))
      thread?.show({
        messages: messages.map((each) => (each.id === message.id ? { ...each, feedback } : each)),
      });
    else setOwnFeedback(feedback ?? null);
    guard('onFeedback', () => onFeedback?.(feedback ?? null, message));
  }

  return (
    <ActionButton
      ref={ref}
      slotName="feedbackButton"
      label={t(value === 'up' ? 'feedbackUp' : 'feedbackDown')}
      Icon={value === 'up' ? ThumbUpIcon : ThumbDownIcon}
      iconClass={cx(isPressed && 'cf:text-primary-text', isPressed && !isOwnIcon && 'cf:fill-current/40')}
      extraLook={isOwnIcon ? 'cf:aria-pressed:bg-primary-soft' : undefined}
      aria-pressed={isPressed}
      data-standing={isPressed ? '' : undefined}
      onPress={rate}
      {...props}
    />
  );
});
