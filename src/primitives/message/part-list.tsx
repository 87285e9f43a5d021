'use client';
import { Fragment, type ReactNode } from 'react';
import { isOver } from '../../core/history';
import type { Part, ToolPart } from '../../core/message';
import { nestedIn } from '../../core/nested-parts';
import { partsOf } from '../../core/to-message';
import { TypingDots } from '../../internal/elements/typing-dots';
import { findRuns } from './step-runs';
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
  return last.type === 'tool' && !isOver(last);
}

interface PartListProps {
  /** Draws the parts that are neither text nor a file. */
  renderPart?: RenderPart;
  /** Draws the work of a call's sub-agent, under the call. */
  renderNested?: (call: ToolPart) => ReactNode;
  /** Draws each run of reasoning and calls as one. `hasLine` says whether it then shows that the work goes on. */
  folding?: {
    render: (run: readonly Part[], streaming: boolean) => ReactNode;
    hasLine: (run: readonly Part[]) => boolean;
  };
  hidesReasoning?: boolean;
}

/** A message's parts in order: text in bubbles, and whatever else between them. */
export function PartList({ renderPart, renderNested, folding, hidesReasoning }: PartListProps) {
  const { message, editing } = useMessageRoot('<MessageParts>');
  if (editing) return <>{editing.editor}</>;

  const render: RenderPart = (part, state) => {
    if (part.type === 'text') return <MessageText part={part} {...state} />;
    if (part.type === 'file') return <FileChip file={part} isOwn={message.role === 'user'} />;
    return renderPart?.(part, state);
  };
  const parts: readonly Part[] = message.label ? [{ type: 'text', text: message.label }] : partsOf(message);
  const isSkipped = (part: Part) => part.type === 'source' || isBlank(part, hidesReasoning);
  const last = parts.findLast((part) => !isSkipped(part));
  const runs = findRuns(folding ? parts : [], isSkipped);
  const inRuns = new Set([...runs.values()].flat());
  const lastRun = [...runs.values()].find((run) => run.at(-1) === last);
  const hasLine = lastRun && folding?.hasLine(lastRun);
  const isStreaming = message.status === 'streaming';
  return (
    <>
      {message.metadata && <OmissionNotes metadata={message.metadata} />}
      {parts.map((part, index) => {
        const run = runs.get(index);
        if (run)
          return (
            <Fragment key={`run ${index}`}>{folding?.render(run, isStreaming && run === lastRun)}</Fragment>
          );
        if (inRuns.has(part) || isBlank(part, hidesReasoning)) return null;
        // A renderer for sources is drawn by `MessageSources`.
        const View = part.type === 'source' ? OwnView : PartView;
        return (
          <Fragment key={index}>
            <View part={part} streaming={isStreaming && part === last} render={render} />
            {part.type === 'tool' && nestedIn(part).length > 0 && renderNested?.(part)}
          </Fragment>
        );
      })}
      {isStreaming && !hasLine && !showsProgress(last, renderPart) && (
        <MessageText part={NO_TEXT} streaming={false} lang={undefined}>
          <TypingDots />
        </MessageText>
      )}
    </>
  );
}
