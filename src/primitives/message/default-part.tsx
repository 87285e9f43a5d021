'use client';
import { withoutRawMarkers } from '../../core/citations/raw-markers';
import type { Tool } from '../../core/tools/types';
import { InlineComponent, type InlineComponentProps } from '../inline-component';
import { Reasoning } from '../reasoning';
import { ToolCard, type ToolCardProps } from '../tool-card';
import type { RenderPart } from './part-view';

export interface PartViewOptions
  extends
    Pick<ToolCardProps, 'onApprove' | 'onDecline' | 'onSubmit'>,
    Pick<InlineComponentProps, 'components'> {
  /** The tools that give its cards their titles and forms. Under a provider they are the chat's. */
  tools?: readonly Tool[];
  /** Whether a model's reasoning starts folded or open, or is hidden. Default `folded`. */
  reasoning?: 'folded' | 'open' | 'hidden';
}

/** Draws a tool call, a component or reasoning with its primitive. */
export const defaultPart = ({
  reasoning,
  tools,
  components,
  onApprove,
  onDecline,
  onSubmit,
}: PartViewOptions): RenderPart =>
  function renderPart(part, { streaming }) {
    if (part.type === 'tool') {
      const tool = tools?.find(({ name }) => name === part.name);
      return <ToolCard call={part} {...{ tool, onApprove, onDecline, onSubmit }} />;
    }
    if (part.type === 'component')
      return <InlineComponent name={part.name} props={part.props} components={components} />;
    if (part.type !== 'reasoning') return null;
    return (
      <Reasoning streaming={streaming} duration={part.duration} defaultOpen={reasoning === 'open'}>
        {withoutRawMarkers(part.text, streaming)}
      </Reasoning>
    );
  };
