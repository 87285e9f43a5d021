'use client';
import { forwardRef, useRef } from 'react';
import { NO_FORM } from '../../internal/elements/gate-layout';
import { useGateIds } from '../../internal/elements/gate-parts';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useFocusHandoff } from '../../internal/focus/focus';
import { composeHandlers } from '../../internal/hooks/parts';
import { useFallbackLabel } from '../../internal/hooks/use-fallback-label';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { useConsent } from './context';

export type ConsentGateCheckboxProps = Omit<PartProps<'input'>, 'defaultChecked'>;

/** A box that must be ticked before the user can accept. Put it in a `<label>`. A gate may have several, or none. */
export const ConsentGateCheckbox = forwardRef<HTMLInputElement, ConsentGateCheckboxProps>(
  function ConsentGateCheckbox({ onClick, ...props }, forwardedRef) {
    const { state, boxes, clearError } = useConsent('<ConsentGateCheckbox>');
    const { errorId } = useGateIds();
    const t = useLabels();
    const box = useRef<HTMLInputElement>(null);
    const ref = useMergedRef(useMergedRef(box, useFocusHandoff<HTMLInputElement>()), forwardedRef);
    useLayoutEffect(() => {
      boxes.add(box);
      return () => void boxes.delete(box);
    }, [boxes]);
    return (
      <PartElement
        as="input"
        {...useFallbackLabel(t('consentCheckbox'), ref)}
        slotName="consentCheckbox"
        type={props.asChild ? undefined : 'checkbox'}
        form={NO_FORM}
        aria-required
        aria-invalid={state.isInvalid || undefined}
        aria-describedby={errorId}
        data-confab-autofocus=""
        look="cf:mt-0.5 cf:size-4 cf:shrink-0 cf:cursor-pointer cf:accent-primary"
        {...props}
        onClick={composeHandlers(onClick, clearError)}
      />
    );
  },
);
