'use client';
import { forwardRef } from 'react';
import type { Author } from '../../core/message';
import { Avatar, AVATAR_SIZES } from '../../internal/elements/avatar';
import { bubbleStyles } from '../../internal/elements/bubble-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { TypingDots } from '../../internal/elements/typing-dots';
import { useLabels, type Translate } from '../../react/hooks/use-labels';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';
import { part, useSlots } from '../../react/styling/use-slots';

/** The dots, in the bubble that a reply will have. */
export function TypingBubble() {
  const { slot } = useSlots();
  const { density = 'comfortable', replyStyle } = useSettings();
  return (
    <div {...slot('assistantBubble', bubbleStyles({ role: 'assistant', density, replyStyle }))}>
      <TypingDots />
    </div>
  );
}

function describe([first, second]: readonly Author[], t: Translate): string {
  if (second) return t('typingSeveral');
  return first?.name ? t('typingPerson', { name: first.name }) : t('typingSomeone');
}

export interface TypingNoticeProps extends PartProps<'div'> {
  /** The people who are typing. Under a provider they are the chat's. */
  authors?: readonly Author[];
}

/** Shows in a `div` who is typing, and tells a screen reader. A `MessageList` has one at its end. */
export const TypingNotice = forwardRef<HTMLDivElement, TypingNoticeProps>(function TypingNotice(
  { authors: given, ...props },
  ref,
) {
  const { root } = useSlots();
  const t = useLabels();
  const { density = 'comfortable' } = useSettings();
  const provided = useOptionalChatSelector(({ getState }) => getState().typing);
  const authors = given ?? provided ?? [];
  const [first] = authors;
  // A live region is heard only if it was there before its text.
  return (
    <div aria-live="polite" data-confab-chrome="" {...root('', first ? 'cf:block' : 'cf:sr-only', {})}>
      {first && (
        <PartElement
          ref={ref}
          as="div"
          slotName="typingNotice"
          look="cf:flex cf:items-center cf:gap-2 cf:pb-4 cf:select-none"
          {...props}
        >
          {withDefaultContent(
            props,
            <>
              {(first.name || first.avatar) && (
                <Avatar
                  slotName="avatar"
                  image={first.avatar}
                  name={first.name}
                  size={AVATAR_SIZES[density]}
                />
              )}
              <div aria-hidden {...part('cf:shrink-0')}>
                <TypingBubble />
              </div>
              <span dir="auto" {...part('cf:truncate cf:text-xs cf:text-text-muted')}>
                {describe(authors, t)}
              </span>
            </>,
          )}
        </PartElement>
      )}
    </div>
  );
});
