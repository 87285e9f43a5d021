'use client';
import { cva } from 'class-variance-authority';
import { forwardRef, useEffect, useId, useState } from 'react';
import { warn } from '../../core/dev';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { useRegistry } from '../../internal/hooks/use-registry';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { useIsHydrated, useOptionalChatSelector } from '../../react/provider/chat-context';
import { CommandFailure } from './command-failure';
import { ComposerContext } from './composer-context';
import { Counter } from './composer-counter';
import { Tray } from './composer-tray';
import { LateQueue } from './late-queue';
import { useComposerState, type ComposerOptions } from './use-composer-state';

const boxStyles = cva(
  'cf:flex cf:flex-wrap cf:items-end cf:rounded-composer cf:border cf:bg-surface-raised cf:p-1.25 cf:shadow-control cf:ring-on-border cf:transition-colors cf:has-[textarea:focus]:outline cf:data-disabled:opacity-60',
  {
    variants: {
      invalid: {
        true: 'cf:border-danger cf:outline-danger',
        false: 'cf:border-border cf:outline-focus',
      },
      stacked: { true: 'cf:justify-end' },
    },
  },
);

export interface ComposerRootProps extends Omit<PartProps<'div'>, 'defaultValue'>, ComposerOptions {
  /** `inline`, the default, puts the controls beside the text. `stacked` gives the text a row of its own. */
  layout?: 'inline' | 'stacked';
}

/** The box of a composer, which holds its text and files. It lays its children out in a row that wraps. */
export const ComposerRoot = forwardRef<HTMLDivElement, ComposerRootProps>(function ComposerRoot(all, ref) {
  const { value, defaultValue, onValueChange, onSend, onStop, busy, maxLength, disabled, ...rest } = all;
  const { layout = 'inline', children, ...props } = rest;
  const [placedTray, setTray] = useState<HTMLElement | null>(null);
  const [fallbackTray, setFallbackTray] = useState<HTMLElement | null>(null);
  const { state, ...field } = useComposerState(all, placedTray ?? fallbackTray);
  const [counters, registerCounter] = useRegistry<string | false>();
  const [stops, registerStop] = useRegistry<true>();

  const gate = useOptionalChatSelector(({ getState }) => getState().gate);
  useEffect(() => {
    if (gate && state.input)
      warn(`Messages wait at the ${gate} gate. Put the Composer inside <ConsentGate> and <IdentityForm>.`);
  }, [gate, state.input]);

  useEffect(() => {
    if (!['inline', 'stacked'].includes(layout))
      warn(`A composer's layout is "inline" or "stacked", not "${layout}".`);
  }, [layout]);

  const stacked = layout === 'stacked';
  const isOver = state.length > state.maxLength;
  // A design with no counter must still say why a message cannot be sent.
  const needsCounter = useIsHydrated() && isOver && !counters.length;
  const fallbackCounterId = useId();
  const counterId = needsCounter ? fallbackCounterId : counters.find((id) => id !== false);
  const wiring = { ...field, stacked, counterId, hasStop: stops.length > 0 };
  return (
    <ComposerContext.Provider
      value={{ state, wiring: { ...wiring, setTray, registerCounter, registerStop } }}
    >
      {!onSend && <LateQueue classNames={props.classNames} />}
      <PartElement
        as="div"
        ref={ref}
        slotName="composer"
        look={boxStyles({ invalid: isOver, stacked })}
        data-state={state.busy ? 'busy' : 'idle'}
        data-layout={layout}
        data-disabled={disabled ? '' : undefined}
        data-invalid={isOver ? '' : undefined}
        {...props}
      >
        {wrapContent(props.asChild, children, (content) => (
          <AppliedSettings classNames={props.classNames}>
            {!placedTray && <Tray ref={setFallbackTray} />}
            {content}
            <CommandFailure />
            {needsCounter && <Counter id={fallbackCounterId} />}
          </AppliedSettings>
        ))}
      </PartElement>
    </ComposerContext.Provider>
  );
});
