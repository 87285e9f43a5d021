'use client';
import { forwardRef, useRef, type KeyboardEvent } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { isComposing } from '../../internal/focus/focus';
import { composeHandlers } from '../../internal/hooks/parts';
import { useAutoHeight } from '../../internal/hooks/use-auto-height';
import { useLastingLayoutEffect } from '../../internal/hooks/use-lasting-effect';
import { TOUCH, useMediaQuery } from '../../internal/hooks/use-media-query';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { useComposerContext } from './composer-context';

/** The text and its limit are props of the `ComposerRoot`. */
export interface ComposerInputProps extends Omit<
  PartProps<'textarea'>,
  'value' | 'defaultValue' | 'maxLength'
> {
  /** Whether Enter sends. If not, it breaks the line, and Ctrl+Enter or ⌘Enter sends. Default: true, except on a touch screen. */
  sendOnEnter?: boolean;
}

/** The text field of a composer. It grows with its text, and Enter sends. */
export const ComposerInput = forwardRef<HTMLTextAreaElement, ComposerInputProps>(function ComposerInput(
  { placeholder, sendOnEnter, ...props },
  forwardedRef,
) {
  const { state, wiring } = useComposerContext('<ComposerInput>');
  const t = useLabels();
  const isTouch = useMediaQuery(TOUCH);
  const enterSends = sendOnEnter ?? !isTouch;
  const ref = useRef<HTMLTextAreaElement>(null);
  const mergedRef = useMergedRef(useMergedRef(ref, wiring.setInput), forwardedRef);
  useAutoHeight(ref, state.text, !props.asChild);
  // A draft that is there from the start is carried on from its end.
  useLastingLayoutEffect(() => {
    if (ref.current?.value) ref.current.selectionStart = ref.current.value.length;
  }, []);

  const addedAria = Object.fromEntries(
    wiring.inputAddOns.flatMap(({ onKeyDown, ...aria }) => Object.entries(aria)).filter(([, value]) => value),
  );

  function actOnKey(event: KeyboardEvent<HTMLTextAreaElement>) {
    if (isComposing(event)) return;
    for (const { onKeyDown } of wiring.inputAddOns) if (!event.defaultPrevented) onKeyDown?.(event);
    if (event.key !== 'Enter' || event.defaultPrevented) return;
    if (event.shiftKey || event.altKey || (!enterSends && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    state.send();
  }

  return (
    <PartElement
      as="textarea"
      ref={mergedRef}
      slotName="input"
      layout={wiring.stacked ? 'cf:w-full' : 'cf:min-w-0 cf:flex-1'}
      look="cf:block cf:field-sizing-content cf:max-h-composer-height cf:min-h-8 cf:w-full cf:resize-none cf:px-2.5 cf:py-1.25 cf:leading-normal cf:outline-none cf:[scrollbar-width:thin] cf:touch:min-h-9 cf:touch:py-1.5 cf:touch:text-touch-input"
      rows={1}
      dir={state.text ? 'auto' : undefined}
      aria-label={t('input')}
      aria-invalid={state.length > state.maxLength || undefined}
      placeholder={placeholder ?? t('placeholder')}
      enterKeyHint={enterSends ? 'send' : 'enter'}
      disabled={state.disabled}
      {...addedAria}
      {...props}
      aria-describedby={[props['aria-describedby'], wiring.counterId].filter(Boolean).join(' ') || undefined}
      value={state.text}
      onKeyDown={composeHandlers(props.onKeyDown, actOnKey)}
      onChange={(event) => {
        props.onChange?.(event);
        wiring.onType(event.target.value);
      }}
      onCompositionStart={(event) => {
        props.onCompositionStart?.(event);
        wiring.onCompose(event.currentTarget.value);
      }}
      onCompositionEnd={(event) => {
        props.onCompositionEnd?.(event);
        wiring.onCompose(undefined);
      }}
    />
  );
});
