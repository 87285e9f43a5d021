'use client';
import type { Part } from '../../core/message';
import { partsOf } from '../../core/to-message';
import { TypingDots } from '../../internal/elements/typing-dots';
import { isBlank } from './blank';
import { useMessageRoot } from './context';
import { FileChip } from './file-chip';
import { MessageText } from './message-text';
import { OmissionNotes } from './omission-notes';
import { OwnView, PartView, type RenderPart } from './part-view';

const NO_TEXT = { type: 'text', text: '' } as const;

/** Whether the last thing drawn shows by itself that the reply is under way. */
function showsProgress(last: Part | undefined, renderPart?: RenderPart): boolean {
  if (last?.type === 'text') return true;
  if (!renderPart || !last) return false;
  if (last.type === 'reasoning') return true;
  return last.type === 'tool' && !['done', 'failed', 'declined', 'interrupted'].includes(last.state);
}

interface PartListProps {
  /** Draws the parts that are neither text nor a file. */
  renderPart?: RenderPart;
  hidesReasoning?: boolean;
}

/** A message's parts in order: text in bubbles, and whatever else between them. */
export function PartList({ renderPart, hidesReasoning }: PartListProps) {
  const { message, editing } = useMessageRoot('<MessageParts>');
  if (editing) return <>{editing.editor}</>;

  const render: RenderPart = (part, state) => {
    if (part.type === 'text') return <MessageText part={part} {...state} />;
    if (part.type === 'file') return <FileChip file={part} isOwn={message.role === 'user'} />;
    return renderPart?.(part, state);
  };
  const parts: readonly Part[] = message.label ? [{ type: 'text', text: message.label }] : partsOf(message);
  const last = parts.findLast((part) => part.type !== 'source' && !isBlank(part, hidesReasoning));
  const isStreaming = message.status === 'streaming';
  return (
    <>
      {message.metadata && <OmissionNotes metadata={message.metadata} />}
      {parts.map((part, index) => {
        if (isBlank(part, hidesReasoning)) return null;
        // A renderer for sources is drawn by `MessageSources`.
        const View = part.type === 'source' ? OwnView : PartView;
        return <View key={index} part={part} streaming={isStreaming && part === last} render={render} />;
      })}
      {isStreaming && !showsProgress(last, renderPart) && (
        <MessageText part={NO_TEXT} streaming={false} lang={undefined}>
          <TypingDots />
        </MessageText>
      )}
    </>
  );
}
