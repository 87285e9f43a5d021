'use client';
import { cx } from 'class-variance-authority';
import { forwardRef, useId } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { useRegistration } from '../../internal/hooks/use-registry';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useComposerContext } from './composer-context';

/** The share of the limit at which the counter appears. */
const COUNTER_FROM = 0.9;

export const Counter = forwardRef<HTMLDivElement, PartProps<'div'>>(function Counter(
  { children, ...props },
  ref,
) {
  const { length: count, maxLength: max } = useComposerContext('<ComposerCounter>').state;
  const t = useLabels();
  const isOver = count > max;
  return (
    <PartElement
      as="div"
      ref={ref}
      slotName="counter"
      look={cx(
        'cf:col-span-full cf:flex cf:w-full cf:justify-between cf:gap-2 cf:px-2.5 cf:pt-1 cf:pb-0.5 cf:text-xs cf:tabular-nums',
        isOver ? 'cf:text-danger' : 'cf:text-text-muted',
      )}
      data-state={isOver ? 'over' : count >= max * COUNTER_FROM ? 'near' : 'under'}
      {...props}
    >
      {wrapContent(props.asChild, children, (content) => (
        <>
          {content ?? (
            <>
              <span {...part()}>{isOver && t('tooLong', { count: count - max })}</span>
              <span dir="ltr" {...part()}>
                {t('counter', { count, max })}
              </span>
            </>
          )}
          {/* Worded without the count, so that it is spoken once and not for every key. */}
          {isOver && (
            <span role="alert" {...part('cf:sr-only')}>
              {t('tooLongAlert', { max })}
            </span>
          )}
        </>
      ))}
    </PartElement>
  );
});

export interface ComposerCounterProps extends PartProps<'div'> {
  /** Shows it at any length. By default it appears at 90% of the limit. */
  always?: boolean;
}

/** The length of the text against its limit. If you leave this part out, `ComposerRoot` shows it when the text is too long. */
export const ComposerCounter = forwardRef<HTMLDivElement, ComposerCounterProps>(function ComposerCounter(
  { always, ...props },
  ref,
) {
  const { state, wiring } = useComposerContext('<ComposerCounter>');
  const ownId = useId();
  const id = props.id ?? ownId;
  const isShown = always || state.length >= state.maxLength * COUNTER_FROM;
  useRegistration(wiring.registerCounter, isShown && id);
  return isShown ? <Counter ref={ref} {...props} id={id} /> : null;
});
