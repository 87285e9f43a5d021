'use client';
import { forwardRef, useContext, useId, useState, type ComponentPropsWithoutRef } from 'react';
import { useSettings } from '../../react/provider/settings';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { ChevronDownIcon, LoadingIcon } from '../../internal/elements/icons';
import { StepRowContext } from '../../internal/elements/step-row';

export interface ReasoningProps extends Omit<ComponentPropsWithoutRef<'div'>, 'children'>, SlotProps {
  /** The model's reasoning, shown as plain text. */
  children: string;
  /** The model is still thinking. */
  streaming?: boolean;
  /** Milliseconds spent. */
  duration?: number;
  /** Controls whether it is unfolded. */
  open?: boolean;
  /** Whether it starts unfolded. */
  defaultOpen?: boolean;
  /** Called when it asks to open or close. */
  onOpenChange?: (open: boolean) => void;
}

function formatDuration(ms: number, locale: string): string {
  const seconds = Math.max(1, Math.round(ms / 1000));
  const [amount, unit] = seconds < 120 ? [seconds, 'second'] : [Math.round(seconds / 60), 'minute'];
  return amount.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });
}

/** A model's reasoning, folded under a line that says how long it took. */
export const Reasoning = forwardRef<HTMLDivElement, ReasoningProps>(function Reasoning(
  {
    children,
    streaming,
    duration,
    open: controlled,
    defaultOpen = false,
    onOpenChange,
    classNames,
    ...props
  },
  ref,
) {
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const { locale = 'en' } = useSettings();
  const [own, setOwn] = useState(defaultOpen);
  const open = controlled ?? own;
  const textId = useId();
  const isRow = useContext(StepRowContext);

  function toggle() {
    setOwn(!open);
    onOpenChange?.(!open);
  }

  const ended = () =>
    duration === undefined
      ? t('reasoning')
      : t('reasoningDuration', { duration: formatDuration(duration, locale) });
  return (
    <div
      ref={ref}
      data-state={open ? 'open' : 'closed'}
      data-streaming={streaming ? '' : undefined}
      {...root('reasoning', 'cf:block cf:w-full cf:text-sm cf:text-text-muted', props)}
    >
      <button
        type="button"
        aria-expanded={open}
        aria-controls={open ? textId : undefined}
        onClick={toggle}
        {...slot(
          'reasoningToggle',
          `cf:flex cf:items-center cf:rounded-control cf:px-1.5 cf:transition-colors cf:hover:text-text cf:touch:min-h-8 ${isRow ? 'cf:min-h-7 cf:gap-2' : 'cf:min-h-6 cf:gap-1'}`,
        )}
      >
        {streaming && (
          <LoadingIcon
            aria-hidden
            {...part(`cf:animate-spin ${isRow ? 'cf:size-4' : 'cf:me-0.5 cf:size-3.5'}`)}
          />
        )}
        {isRow && !streaming && (
          <span aria-hidden {...part('cf:mx-1.5 cf:size-1 cf:shrink-0 cf:rounded-full cf:bg-text-muted')} />
        )}
        {streaming ? t('reasoningActive') : ended()}
        <ChevronDownIcon
          aria-hidden
          {...part(`cf:size-3.5 cf:transition-transform ${open ? 'cf:rotate-180' : ''}`)}
        />
      </button>
      {open && (
        <div
          id={textId}
          dir="auto"
          {...slot(
            'reasoningText',
            `cf:space-y-2 cf:wrap-anywhere cf:whitespace-pre-wrap ${isRow ? 'cf:ps-7.5 cf:pb-1.5' : 'cf:ms-1.5 cf:mt-1 cf:border-s cf:border-border cf:ps-3'}`,
          )}
        >
          {/* In paragraphs, so that a new word lays out one and not all. */}
          {children
            .trim()
            .split(/\n{2,}/)
            .map((paragraph, index) => (
              <p key={index} {...part()}>
                {paragraph}
              </p>
            ))}
        </div>
      )}
    </div>
  );
});
