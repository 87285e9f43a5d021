'use client';
import { forwardRef } from 'react';
import { joinText } from '../../core/citations/join-text';
import type { TextPart } from '../../core/message';
import { bubbleStyles } from '../../internal/elements/bubble-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartBoundary } from '../../internal/elements/part-boundary';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLive } from '../../internal/hooks/live-text';
import { firstDirectionOf } from '../../markdown/render/direction';
import { useLiveParts } from '../../react/hooks/use-message';
import { useMessageRoot } from './context';
import { ReplyMarkdown } from './reply-markdown';

/** The length from which an answer is taken to fill its row. */
const WIDE_FROM = 240;

export interface MessageTextProps extends Omit<PartProps<'div'>, 'part'> {
  /** One text part to draw. By default it draws all of the message's text. */
  part?: TextPart;
  /** More text is on its way. By default true while the message streams. */
  streaming?: boolean;
}

type TextProps = Omit<MessageTextProps, 'part'>;

const TextBubble = forwardRef<HTMLDivElement, TextProps & { part: TextPart }>(function TextBubble(
  { part, streaming, ...props },
  ref,
) {
  const { message, author, density, replyStyle, group } = useMessageRoot('<MessageText>');
  const { role, label, lang } = message;
  const { text } = part;
  if (props.children == null && !/\S/.test(text)) return null;
  const isMarkdown = role === 'assistant' && !author?.human && !label;
  const isReplaced = props.children != null && !props.asChild;
  const wide = isMarkdown && !isReplaced && text.length >= WIDE_FROM;
  return (
    <PartElement
      ref={ref}
      as="div"
      slotName={`${role}Bubble`}
      layout={author?.human || (props.asChild && !isMarkdown) ? 'cf:whitespace-pre-wrap' : undefined}
      look={bubbleStyles({ role, density, replyStyle, group, wide })}
      // `auto` skips Markdown, which states its own direction.
      dir={(isMarkdown && !isReplaced && firstDirectionOf(text)) || 'auto'}
      {...(lang && { lang })}
      {...props}
    >
      {withDefaultContent(
        props,
        isMarkdown ? (
          <PartBoundary resetKey={streaming}>
            <ReplyMarkdown parts={message.parts} part={part} streaming={streaming} />
          </PartBoundary>
        ) : (
          text
        ),
      )}
    </PartElement>
  );
});

const WholeText = forwardRef<HTMLDivElement, TextProps>(function WholeText(props, ref) {
  const { message } = useMessageRoot('<MessageText>');
  const whole = joinText(useLiveParts(message));
  return <TextBubble ref={ref} part={{ ...whole, text: message.label ?? whole.text }} {...props} />;
});

/** Text in a bubble, a `div`. A model's is Markdown, and anyone else's is shown as typed. It updates with each token, without its parent rendering again. */
export const MessageText = forwardRef<HTMLDivElement, MessageTextProps>(function MessageText(
  { part, streaming: given, ...props },
  ref,
) {
  const { message, editing } = useMessageRoot('<MessageText>');
  const streaming = given ?? message.status === 'streaming';
  const live = useLive(part, streaming && part !== undefined);
  if (live) return <TextBubble ref={ref} part={live} streaming={streaming} {...props} />;
  return editing ? <>{editing.editor}</> : <WholeText ref={ref} streaming={streaming} {...props} />;
});
