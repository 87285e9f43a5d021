'use client';
import { forwardRef, memo, useCallback, useMemo, type ReactNode } from 'react';
import type { MessageInput, Part } from '../../core/message';
import type { Tool } from '../../core/tools/types';
import { useLabels } from '../../react/hooks/use-labels';
import { useSlots } from '../../react/styling/use-slots';
import { Bubble, type BubbleProps } from '../bubble';
import { ChoiceButtons, type ChoiceButtonsProps } from '../choice-buttons';
import { InlineComponent, type InlineComponentProps } from '../inline-component';
import { Reasoning } from '../reasoning';
import { Sources } from '../sources';
import { ToolCard, type ToolCardProps } from '../tool-card';

export interface ChatMessageProps
  extends
    Omit<BubbleProps, 'renderPart' | 'onSubmit'>,
    Pick<ChoiceButtonsProps, 'onChoose'>,
    Pick<ToolCardProps, 'onApprove' | 'onDecline' | 'onSubmit'>,
    Pick<InlineComponentProps, 'components'> {
  /** Where its tool cards find their titles and forms. Under a provider they are the chat's. */
  tools?: readonly Tool[];
  /** Only the last message shows its choices. Default true. */
  isLast?: boolean;
  /** How a model's reasoning starts out. Default `folded`. */
  reasoning?: 'folded' | 'open' | 'hidden';
}

/** Reasoning may be only a signature, with no text to show. */
function withoutUnseenReasoning(message: MessageInput, hideAll: boolean): MessageInput {
  const isUnseen = (part: Part) => part.type === 'reasoning' && (hideAll || !/\S/.test(part.text));
  // Blanked and not removed, so that the other parts keep their places and stay mounted.
  const blanked =
    message.parts?.some(isUnseen) &&
    message.parts.map((part): Part => (isUnseen(part) ? { type: 'text', text: '' } : part));
  return blanked ? { ...message, parts: blanked } : message;
}

/** A whole message: a `Bubble` with its reasoning, tool cards, components, sources and choices. */
export const ChatMessage = memo(
  forwardRef<HTMLDivElement, ChatMessageProps>(function ChatMessage(
    {
      message: given,
      isLast = true,
      reasoning = 'folded',
      onChoose,
      after,
      tools,
      components,
      onApprove,
      onDecline,
      onSubmit,
      ...props
    },
    ref,
  ) {
    const { slot } = useSlots(props.classNames);
    const t = useLabels();
    const message = useMemo(() => withoutUnseenReasoning(given, reasoning === 'hidden'), [given, reasoning]);

    const renderPart = useCallback(
      (part: Part, { streaming }: { streaming: boolean }): ReactNode => {
        if (part.type === 'tool')
          return (
            <ToolCard
              call={part}
              tool={tools?.find(({ name }) => name === part.name)}
              {...{ onApprove, onDecline, onSubmit }}
            />
          );
        if (part.type === 'component')
          return <InlineComponent name={part.name} props={part.props} components={components} />;
        if (part.type !== 'reasoning') return null;
        return (
          <Reasoning streaming={streaming} duration={part.duration} defaultOpen={reasoning === 'open'}>
            {part.text}
          </Reasoning>
        );
      },
      [reasoning, tools, components, onApprove, onDecline, onSubmit],
    );

    const { status = 'complete', choices, metadata } = message;
    const sources = message.parts?.filter((part) => part.type === 'source') ?? [];
    const extras = (
      <>
        {sources.length > 0 && status !== 'streaming' && <Sources sources={sources} />}
        {typeof metadata?.intent === 'string' && (
          <span
            data-confab-chrome=""
            {...slot(
              'intentBadge',
              'cf:rounded-inline cf:bg-surface-hover cf:px-1.5 cf:font-mono cf:text-xs cf:wrap-anywhere cf:text-text-muted',
            )}
          >
            {t('intent', { intent: metadata.intent })}
          </span>
        )}
        {choices && isLast && status === 'complete' && (
          <ChoiceButtons options={choices} onChoose={onChoose} />
        )}
        {after}
      </>
    );
    return <Bubble ref={ref} {...props} message={message} renderPart={renderPart} after={extras} />;
  }),
);
