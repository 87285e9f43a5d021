'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, memo, useMemo, useState, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { latestReply } from '../../core/chat/conversation';
import type { Author, MessageInput } from '../../core/message';
import { partsOf, textOf } from '../../core/to-message';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useSettings, type Density } from '../../react/provider/settings';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { Avatar } from '../../internal/elements/avatar';
import { BubbleContext } from '../../internal/elements/bubble-context';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { Body, type RenderPart } from './body';
import { Footer } from './footer';
import { Outcome } from './outcome';

const rowStyles = cva('cf:group/message cf:relative cf:flex cf:items-start cf:gap-2', {
  variants: { isUser: { true: 'cf:flex-row-reverse' } },
});

const stackStyles = cva('cf:flex cf:min-w-0 cf:flex-col', {
  variants: {
    role: { user: 'cf:items-end', assistant: 'cf:items-start', system: 'cf:items-center' },
    spacing: {
      comfortable: 'cf:w-full cf:gap-2',
      compact: 'cf:w-full cf:gap-1.5',
      tight: 'cf:w-full cf:gap-1',
      outer: 'cf:flex-1',
    },
  },
});

const AVATAR_SIZES = { comfortable: 'cf:size-7', compact: 'cf:size-6', tight: 'cf:size-5' };

export interface BubbleProps extends ComponentPropsWithoutRef<'div'>, SlotProps {
  /** `{ role, content }` is enough. An assistant's text is Markdown; any other is shown as typed. */
  message: MessageInput;
  /** How much room messages get. By default the provider's. */
  density?: Density;
  /** Who is shown when the message names no author. */
  author?: Author;
  /** Replaces the author's picture. */
  avatar?: ReactNode;
  /** `false` hides the copy button. */
  copyable?: boolean;
  /** Adds Retry to a reply that failed, stopped or came back empty. Under a provider the latest reply has it. */
  onRetry?: () => void;
  /** Draws the parts that are neither text nor a file. */
  renderPart?: RenderPart;
  /** Goes under the content, lined up with it. */
  after?: ReactNode;
  /** Controls beside the copy button. */
  actions?: ReactNode;
}

/** One message: who sent it, what it says and how it ended. Children replace its content. */
export const Bubble = memo(
  forwardRef<HTMLDivElement, BubbleProps>(function Bubble(
    {
      message,
      density: ownDensity,
      author: fallbackAuthor,
      avatar,
      copyable = true,
      onRetry,
      renderPart,
      after,
      actions,
      classNames,
      children,
      ...props
    },
    ref,
  ) {
    const { root, slot } = useSlots(classNames);
    const t = useLabels();
    const settings = useSettings();
    const chat = useOptionalChat();
    const isLatest = useOptionalChatSelector(
      ({ getState }) => message.id !== undefined && latestReply(getState().messages)?.id === message.id,
    );

    const [editor, setEditor] = useState<ReactNode>();
    const context = useMemo(() => ({ message, setEditor }), [message]);

    const { role, status = 'complete' } = message;
    const density = ownDensity ?? settings.density ?? 'comfortable';
    const author = message.author ?? fallbackAuthor;
    const parts = partsOf(message);
    const text = message.label ?? message.content ?? textOf(parts);
    const isEmpty =
      children == null &&
      !message.choices?.length &&
      !/\S/.test(text) &&
      parts.every(({ type }) => type === 'text');
    const isSettled = status !== 'streaming' && status !== 'paused';
    const isUser = role === 'user';

    return (
      <div
        ref={ref}
        data-role={role}
        data-status={status}
        data-density={density}
        {...root('message', rowStyles({ isUser }), props)}
      >
        <AppliedSettings classNames={classNames}>
          {role !== 'system' && (avatar || author) && (
            <Avatar
              slotName="avatar"
              image={avatar ?? author?.avatar}
              name={author?.name}
              size={AVATAR_SIZES[density]}
            />
          )}
          <div {...part(stackStyles({ role, spacing: 'outer' }))}>
            <span
              data-confab-chrome=""
              {...slot(
                'author',
                author?.name
                  ? 'cf:max-w-full cf:truncate cf:px-1.5 cf:pb-1 cf:text-xs cf:font-medium cf:text-text-muted'
                  : 'cf:sr-only cf:select-none',
              )}
            >
              {author?.name || t(role)}
            </span>
            <div {...part(stackStyles({ role, spacing: density }))}>
              {editor ?? <Body {...{ message, parts, density, renderPart }}>{children}</Body>}
              <Outcome
                message={message}
                isEmpty={isEmpty}
                onRetry={onRetry ?? (isLatest ? chat?.retry : undefined)}
              />
              {after}
            </div>
            {role !== 'system' && (
              <Footer
                isUser={isUser}
                floating={density === 'tight'}
                hidden={editor !== undefined}
                {...(isSettled && {
                  createdAt: message.createdAt,
                  copyText: copyable ? text : undefined,
                })}
                actions={
                  actions &&
                  status !== 'streaming' && (
                    <BubbleContext.Provider value={context}>{actions}</BubbleContext.Provider>
                  )
                }
              />
            )}
          </div>
        </AppliedSettings>
      </div>
    );
  }),
);
