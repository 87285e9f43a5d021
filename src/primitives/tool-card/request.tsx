'use client';
import type { MouseEvent } from 'react';
import type { ToolPart } from '../../core/message';
import type { Tool } from '../../core/tools/types';
import { useFocusHandoff } from '../../internal/focus/focus';
import { buttonStyles } from '../../internal/elements/button-styles';
import { PartBoundary, Rendered } from '../../internal/elements/part-boundary';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { useValidated } from '../../internal/hooks/use-validated';
import { InputList } from './details';

interface RequestProps {
  call: ToolPart;
  tool?: Tool;
  approve: () => void;
  decline: () => void;
  submit: (output: unknown) => void;
}

const isEmptyObject = (value: unknown) => typeof value === 'object' && Object.keys(value ?? {}).length === 0;

function summarize(tool: Tool | undefined, input: unknown): string | undefined {
  try {
    return tool?.summary?.(input);
  } catch (error) {
    console.error('[confab] summary threw:', error);
    return undefined;
  }
}

/** A card's buttons vanish when pressed, so the second click of a double click could land on the next card's. */
const onSingleClick = (act: () => void) => (event: MouseEvent) => event.detail < 2 && act();

/** What a waiting call needs from the user: a yes or a no, or a form filled in. */
export function Request({ call, tool, approve, decline, submit }: RequestProps) {
  const { slot } = useSlots();
  const t = useLabels();
  const ref = useFocusHandoff<HTMLDivElement>();
  const { validation, validator } = useValidated(tool, call.input);
  const valid = validation && 'value' in validation ? validation : undefined;
  const isForm = call.state === 'awaiting-input';
  const sentence = call.approval?.message ?? (valid && summarize(tool, valid.value));
  // A server's message may only ask the question, so the input is shown with it.
  const showsInput =
    !isForm && (call.approval || !sentence) && call.input !== undefined && !isEmptyObject(call.input);

  const buttons = (
    <div {...part('cf:flex cf:flex-wrap cf:justify-end cf:gap-2')}>
      <button type="button" onClick={onSingleClick(decline)} {...slot('cancelButton', buttonStyles())}>
        {t('cancel')}
      </button>
      {!isForm && (
        <button
          type="button"
          onClick={onSingleClick(approve)}
          {...slot('confirmButton', buttonStyles({ tone: 'primary' }))}
        >
          {t('confirm')}
        </button>
      )}
    </div>
  );

  return (
    <div ref={ref} {...part('cf:space-y-3 cf:border-t cf:border-border cf:p-3')}>
      {(sentence || showsInput) && (
        <div {...slot('toolSummary', 'cf:space-y-2 cf:wrap-anywhere')}>
          {sentence && (
            <p dir="auto" {...part('cf:text-md')}>
              {sentence}
            </p>
          )}
          {showsInput && <InputList input={call.input} />}
        </div>
      )}
      <LoadNotice views={[validator]} />
      {isForm && tool?.render && valid ? (
        <div data-confab-chrome="" {...slot('toolForm', 'cf:space-y-3')}>
          <PartBoundary resetKey={call.input} after={buttons}>
            <Rendered render={() => tool.render?.({ input: valid.value, submit, cancel: decline })} />
          </PartBoundary>
        </div>
      ) : (
        buttons
      )}
    </div>
  );
}
