'use client';
import type { Tool } from '../../core/tools/types';
import { InlineComponent, type InlineComponentProps } from '../inline-component';
import { Reasoning } from '../reasoning';
import { ToolCard, type ToolCardProps } from '../tool-card';
import { PartList } from './part-list';
import type { RenderPart } from './part-view';

export interface MessagePartsProps
  extends
    Pick<ToolCardProps, 'onApprove' | 'onDecline' | 'onSubmit'>,
    Pick<InlineComponentProps, 'components'> {
  /** Where its tool cards find their titles and forms. Under a provider they are the chat's. */
  tools?: readonly Tool[];
  /** How a model's reasoning starts out. Default `folded`. */
  reasoning?: 'folded' | 'open' | 'hidden';
}

/** A message's text, files, reasoning, tool calls and components in order, or the dots that wait for them. It has no element. */
export function MessageParts({
  reasoning = 'folded',
  tools,
  components,
  onApprove,
  onDecline,
  onSubmit,
}: MessagePartsProps) {
  const renderPart: RenderPart = (part, { streaming }) => {
    if (part.type === 'tool') {
      const tool = tools?.find(({ name }) => name === part.name);
      return <ToolCard call={part} {...{ tool, onApprove, onDecline, onSubmit }} />;
    }
    if (part.type === 'component')
      return <InlineComponent name={part.name} props={part.props} components={components} />;
    if (part.type !== 'reasoning') return null;
    return (
      <Reasoning streaming={streaming} duration={part.duration} defaultOpen={reasoning === 'open'}>
        {part.text}
      </Reasoning>
    );
  };
  return <PartList renderPart={renderPart} hidesReasoning={reasoning === 'hidden'} />;
}
