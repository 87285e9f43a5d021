'use client';
import { forwardRef } from 'react';
import { CODE_LENGTH, readCode } from '../../core/gates/one-time-code';
import { NO_FORM } from '../../internal/elements/gate-layout';
import { useGateIds } from '../../internal/elements/gate-parts';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useFallbackLabel } from '../../internal/hooks/use-fallback-label';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { useIdentity } from './context';
import { inputStyles, onEnter } from './controls';

export type IdentityFormCodeProps = Omit<PartProps<'input'>, 'value' | 'defaultValue'>;

/** The input for the emailed code. It is one field and not six boxes, so pasting, autofill and screen readers work as usual. */
export const IdentityFormCode = forwardRef<HTMLInputElement, IdentityFormCodeProps>(function IdentityFormCode(
  { onChange, onCompositionEnd, onPaste, onKeyDown, ...props },
  ref,
) {
  const { state, code } = useIdentity('<IdentityFormCode>');
  const { textId, errorId } = useGateIds();
  const t = useLabels();
  const labelled = useFallbackLabel(t('codeLabel'), useMergedRef(code.input, ref));
  if (state.step !== 'code') return null;
  return (
    <PartElement
      as="input"
      {...labelled}
      slotName="codeInput"
      form={NO_FORM}
      dir="ltr"
      inputMode="numeric"
      autoComplete="one-time-code"
      aria-required
      aria-invalid={errorId ? true : undefined}
      aria-describedby={errorId ?? textId}
      data-confab-autofocus=""
      value={code.text}
      look={inputStyles({ kind: 'code', invalid: Boolean(errorId) })}
      {...props}
      // An IME's digits are left as they are until it hands them over.
      onChange={composeHandlers(onChange, ({ target, nativeEvent }) =>
        ((nativeEvent as InputEvent).isComposing ? code.setText : code.take)(target.value),
      )}
      onCompositionEnd={composeHandlers(onCompositionEnd, ({ currentTarget }) =>
        code.take(currentTarget.value),
      )}
      onPaste={composeHandlers(onPaste, (event) => {
        const pasted = readCode(event.clipboardData.getData('text'));
        if (pasted.length !== CODE_LENGTH) return;
        event.preventDefault();
        code.take(pasted);
      })}
      onKeyDown={composeHandlers(onKeyDown, onEnter(code.submit))}
    />
  );
});
