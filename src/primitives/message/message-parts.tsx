'use client';
import { isOver } from '../../core/history';
import type { Part, ToolPart } from '../../core/message';
import { useLazy } from '../../internal/late-loading/use-lazy';
import { useSettings } from '../../react/provider/settings';
import { isStep, useFolding } from './folding';
import { LateSteps, stepsCode } from './late-steps';
import { useMessageRoot } from './context';
import { defaultPart, type PartViewOptions } from './default-part';
import { PartList } from './part-list';

export interface MessagePartsProps extends PartViewOptions {
  /** Folds each run of reasoning and tool calls into one line. By default the provider's. */
  steps?: boolean;
}

/** A message's text, files, reasoning, tool calls and components in order, or typing dots until they arrive. It has no element. */
export function MessageParts({ steps: given, ...options }: MessagePartsProps) {
  const { status } = useMessageRoot('<MessageParts>').message;
  const settings = useSettings();
  const steps = given ?? settings.steps ?? false;
  const { staysInView } = useFolding(options.tools);
  // Fetched with the first message, so that it is there before the first step.
  const { loaded } = useLazy(stepsCode, steps);

  const folding = {
    render: (run: readonly Part[], streaming: boolean) => (
      <LateSteps {...options} parts={run} streaming={streaming} />
    ),
    hasLine: (run: readonly Part[]) =>
      Boolean(loaded) && run.some((part) => isStep(part) && !staysInView(part)),
  };
  const renderNested = (call: ToolPart) => (
    <LateSteps
      {...options}
      nested
      defaultOpen
      parts={call.parts}
      streaming={status === 'streaming' && !isOver(call)}
    />
  );
  return (
    <PartList
      renderPart={defaultPart(options)}
      renderNested={renderNested}
      folding={steps ? folding : undefined}
      hidesReasoning={options.reasoning === 'hidden'}
    />
  );
}
