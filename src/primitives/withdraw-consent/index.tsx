'use client';
import { forwardRef, useEffect, useId, useRef, useState, type ComponentPropsWithoutRef } from 'react';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useFocusHandoff } from '../../internal/focus/focus';
import { buttonStyles } from '../../internal/elements/button-styles';
import { useLabels } from '../../react/hooks/use-labels';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';

export interface WithdrawConsentProps extends Omit<ComponentPropsWithoutRef<'div'>, 'children'>, SlotProps {
  /** Called in place of withdrawing through the provider. */
  onWithdraw?: () => void;
}

/** A link that takes consent back. It asks once, because that erases the conversation. */
export const WithdrawConsent = forwardRef<HTMLDivElement, WithdrawConsentProps>(function WithdrawConsent(
  { onWithdraw, classNames, ...props },
  forwardedRef,
) {
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const chat = useOptionalChat();
  const hasConsent = useOptionalChatSelector(({ getState }) => Boolean(getState().consent));
  const ref = useMergedRef(useFocusHandoff<HTMLDivElement>(), forwardedRef);
  const safeButton = useRef<HTMLButtonElement>(null);
  const questionId = useId();
  const [state, setState] = useState<'idle' | 'asking' | 'cancelled'>('idle');
  useEffect(() => {
    if (state !== 'idle') safeButton.current?.focus();
  }, [state]);
  if (hasConsent === false && !onWithdraw) return null;

  if (state !== 'asking') {
    return (
      <div ref={ref} data-state="idle" {...root('withdrawConsent', 'cf:flex', props)}>
        <button
          ref={safeButton}
          type="button"
          onClick={() => setState('asking')}
          {...slot(
            'withdrawButton',
            'cf:min-h-6 cf:rounded-inline cf:text-xs cf:text-text-muted cf:underline cf:underline-offset-2 cf:hover:text-text',
          )}
        >
          {t('withdraw')}
        </button>
      </div>
    );
  }

  function withdraw({ detail }: { detail: number }) {
    // The second click of a double click on the link may land here.
    if (detail > 1) return;
    setState('idle');
    (onWithdraw ?? chat?.withdrawConsent)?.();
  }

  return (
    <div
      ref={ref}
      role="group"
      aria-labelledby={questionId}
      data-state="asking"
      {...root(
        'withdrawConsent',
        'cf:mt-1 cf:mb-2.5 cf:flex cf:w-full cf:flex-wrap cf:items-center cf:justify-end cf:gap-2 cf:rounded-card cf:border cf:border-border cf:bg-surface-raised cf:p-3 cf:text-start cf:text-sm cf:text-text',
        props,
      )}
    >
      <span id={questionId} {...part('cf:flex-1 cf:basis-32')}>
        {t('withdrawQuestion')}
      </span>
      <button
        ref={safeButton}
        type="button"
        onClick={() => setState('cancelled')}
        {...slot('cancelButton', buttonStyles())}
      >
        {t('cancel')}
      </button>
      <button type="button" onClick={withdraw} {...slot('confirmButton', buttonStyles({ tone: 'primary' }))}>
        {t('withdrawConfirm')}
      </button>
    </div>
  );
});
