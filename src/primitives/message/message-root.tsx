'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, useMemo, useState, type ReactNode } from 'react';
import type { Author, MessageInput } from '../../core/message';
import { wrapContent } from '../../internal/elements/wrap-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { groupGoesOn, MessageContext, useGivenMessage } from '../../react/provider/message-context';
import { useSettings, type Density, type ReplyStyle } from '../../react/provider/settings';
import { MessageRootContext, type Editing, type Feedback } from './context';

// A column, until a child asks to stand beside the others: an avatar does.
const styles = cva('cf:flex cf:flex-col cf:gap-2 cf:has-[>[data-confab-beside]]:items-start', {
  variants: {
    role: {
      user: 'cf:items-end cf:has-[>[data-confab-beside]]:flex-row-reverse',
      assistant: 'cf:items-start cf:has-[>[data-confab-beside]]:flex-row',
      system: 'cf:items-center cf:has-[>[data-confab-beside]]:flex-row',
    },
    // In the stack of a `Bubble`, the footer is what keeps messages apart.
    spaced: { true: 'cf:not-has-[>[data-confab-stack]]:pb-3' },
  },
});

export interface MessageRootProps extends PartProps<'div'> {
  /** `{ role, content }` is enough. In a row of a `MessageList` it is the row's. */
  message?: MessageInput;
  /** Whether this is the last message. In a list it comes from the row; elsewhere the default is true. */
  isLast?: boolean;
  /** Who is shown when the message names no author. */
  author?: Author;
  /** How much room messages get. By default the provider's. */
  density?: Density;
  /** `document` draws a reply with no bubble. By default the provider's. */
  replyStyle?: ReplyStyle;
}

/** Holds the parts of one message, in a `div`: under one another, or beside a `MessageAvatar`. */
export const MessageRoot = forwardRef<HTMLDivElement, MessageRootProps>(function MessageRoot(
  {
    message: given,
    isLast,
    author: fallbackAuthor,
    density: ownDensity,
    replyStyle: ownStyle,
    children,
    ...props
  },
  ref,
) {
  const state = useGivenMessage('<MessageRoot>', given, isLast);
  const settings = useSettings();
  const [editing, setEditing] = useState<Editing>();
  const [ownFeedback, setOwnFeedback] = useState<Feedback | null>();
  const { role, status = 'complete' } = state.message;
  const author = state.message.author ?? fallbackAuthor;
  const density = ownDensity ?? settings.density ?? 'comfortable';
  const replyStyle = ownStyle ?? settings.replyStyle ?? 'bubble';
  const context = useMemo(
    () => ({ ...state, author, density, replyStyle, editing, setEditing, ownFeedback, setOwnFeedback }),
    [state, author, density, replyStyle, editing, ownFeedback],
  );

  const applied = (content: ReactNode) => (
    <AppliedSettings classNames={props.classNames}>{content}</AppliedSettings>
  );
  return (
    <MessageContext.Provider value={state}>
      <MessageRootContext.Provider value={context}>
        <PartElement
          ref={ref}
          as="div"
          slotName="message"
          layout="cf:group/message cf:relative"
          look={styles({ role, spaced: !groupGoesOn(state.group) })}
          data-role={role}
          data-status={status}
          data-density={density}
          data-group={state.group}
          data-reply-style={role === 'assistant' ? replyStyle : undefined}
          data-editing={editing && ''}
          {...props}
        >
          {wrapContent(props.asChild, children, applied)}
        </PartElement>
      </MessageRootContext.Provider>
    </MessageContext.Provider>
  );
});
