'use client';
import { forwardRef, useContext, type ReactNode } from 'react';
import { sourcesOf } from '../../core/citations/references';
import type { Part } from '../../core/message';
import { nestedIn } from '../../core/nested-parts';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { StepRowContext } from '../../internal/elements/step-row';
import { useReportedId } from '../../internal/hooks/use-reported-id';
import { MessageContext } from '../../react/provider/message-context';
import { part as plain } from '../../react/styling/use-slots';
import { defaultPart } from '../message/default-part';
import { FileChip } from '../message/file-chip';
import { OwnView, PartView, type RenderPart } from '../message/part-view';
import { ReplyMarkdown } from '../message/reply-markdown';
import { Sources } from '../sources';
import { useStepsRoot } from './context';
import { isUnderWay } from './describe';
import { isStep } from '../message/folding';
import { StepsRoot } from './root';
import { Step } from './step';
import { StepsToggle } from './toggle';

export interface StepsListProps extends PartProps<'div'> {
  /** Draws one step. Return `undefined` for the usual view. */
  renderStep?: (part: Part, state: { streaming: boolean }) => ReactNode;
}

/** The steps in order, each with its sub-agent's work. While they are folded, it shows only those that must stay in view. */
export const StepsList = forwardRef<HTMLDivElement, StepsListProps>(function List(
  { renderStep, ...props },
  ref,
) {
  const { state, options, streaming, nested, folds, isForUser, reportListId } = useStepsRoot('<StepsList>');
  const reported = useReportedId(reportListId, ref);
  const isPaused = useContext(MessageContext)?.message.status === 'paused';
  const sources = sourcesOf(state);
  // A sub-agent's sources are one list, at the place of the first.
  const parts = state.parts.filter((part) => part.type !== 'source' || part === sources[0]);
  const last = parts.findLast((part) => part.type !== 'source');

  const usual: RenderPart = (part, partState) => {
    if (part.type === 'text') return <ReplyMarkdown parts={sources} part={part} {...partState} />;
    if (part.type === 'file') return <FileChip file={part} isOwn={false} />;
    if (part.type === 'source') return <Sources sources={sources} />;
    return defaultPart(options)(part, partState);
  };
  const render: RenderPart = (part, partState) => {
    const own = renderStep?.(part, partState);
    return own === undefined ? usual(part, partState) : own;
  };

  const steps = parts.map((part, index) => {
    const isRow = (nested || isStep(part)) && !isForUser(part);
    const View = part.type === 'source' ? OwnView : PartView;
    const view = <View part={part} streaming={streaming && part === last} render={render} />;
    return (
      <Step key={index} isFolded={!state.open && folds(part)} isRow={isRow} isSilent={folds(part)}>
        <StepRowContext.Provider value={isRow && isStep(part)}>
          {isRow && !isStep(part) ? (
            <div {...plain('cf:flex cf:flex-col cf:items-start cf:px-1.5 cf:py-1')}>{view}</div>
          ) : (
            view
          )}
        </StepRowContext.Provider>
        {nestedIn(part).length > 0 && (
          <StepsRoot {...options} nested parts={nestedIn(part)} streaming={!isPaused && isUnderWay(part)}>
            <StepsToggle />
            <StepsList renderStep={renderStep} />
          </StepsRoot>
        )}
      </Step>
    );
  });
  return (
    <PartElement as="div" {...reported} slotName="stepsList" look="cf:block cf:w-full cf:min-w-0" {...props}>
      {withDefaultContent(props, steps)}
    </PartElement>
  );
});
