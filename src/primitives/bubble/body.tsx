'use client';
import { Fragment, type ReactNode } from 'react';
import type { MessageInput, Part } from '../../core/message';
import { Markdown } from '../../markdown';
import { useLiveText, WIDE_FROM } from '../../internal/hooks/live-text';
import type { Density } from '../../react/provider/settings';
import { bubbleStyles } from '../../internal/elements/bubble-styles';
import { PartBoundary, Rendered } from '../../internal/elements/part-boundary';
import { TypingDots } from '../../internal/elements/typing-dots';
import { useSlots } from '../../react/styling/use-slots';
import { FileChip } from './file-chip';

export type RenderPart = (part: Part, state: { streaming: boolean }) => ReactNode;

interface BodyProps {
  message: MessageInput;
  parts: readonly Part[];
  density: Density;
  renderPart?: RenderPart;
  children?: ReactNode;
}

const isBlank = (part: Part) => part.type === 'source' || (part.type === 'text' && !/\S/.test(part.text));

/** Whether the last thing drawn shows by itself that the reply is under way. */
function showsProgress(last: Part | undefined, renderPart?: RenderPart): boolean {
  if (last?.type === 'text') return true;
  if (!renderPart || !last) return false;
  if (last.type === 'reasoning') return true;
  return last.type === 'tool' && !['done', 'failed', 'declined', 'interrupted'].includes(last.state);
}

function ReplyText({
  id,
  index,
  text,
  streaming,
}: {
  id?: string;
  index: number;
  text: string;
  streaming: boolean;
}) {
  return <Markdown streaming={streaming}>{useLiveText(id, index, streaming) ?? text}</Markdown>;
}

/** A message's parts in order: text in bubbles, and whatever else between them. */
export function Body({
  message: { id, role, status, label },
  parts,
  density,
  renderPart,
  children,
}: BodyProps) {
  const { slot } = useSlots();
  const bubble = (content: ReactNode, wide = false) => (
    <div dir="auto" {...slot(`${role}Bubble`, bubbleStyles({ role, density, wide }))}>
      {content}
    </div>
  );
  if (children != null || label) return bubble(children ?? label);

  const last = parts.findLast((part) => !isBlank(part));
  function draw(part: Part, index: number) {
    const streaming = status === 'streaming' && part === last;
    if (part.type === 'file') return <FileChip file={part} isOwn={role === 'user'} />;
    if (part.type !== 'text') {
      return (
        renderPart && (
          <PartBoundary resetKey={part}>
            <Rendered render={() => renderPart(part, { streaming })} />
          </PartBoundary>
        )
      );
    }
    if (isBlank(part)) return null;
    if (role !== 'assistant') return bubble(part.text);
    return bubble(
      <PartBoundary resetKey={streaming}>
        <ReplyText {...{ id, index, streaming }} text={part.text} />
      </PartBoundary>,
      part.text.length >= WIDE_FROM,
    );
  }

  return (
    <>
      {parts.map((part, index) => (
        <Fragment key={index}>{draw(part, index)}</Fragment>
      ))}
      {status === 'streaming' && !showsProgress(last, renderPart) && bubble(<TypingDots />)}
    </>
  );
}
