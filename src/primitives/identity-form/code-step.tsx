'use client';
import { useRef, useState } from 'react';
import { CODE_LENGTH, readCode } from '../../core/gates/one-time-code';
import { useFocusHandoff } from '../../internal/focus/focus';
import { useSettings } from '../../react/provider/settings';
import { buttonStyles } from '../../internal/elements/button-styles';
import { ErrorText } from '../../internal/elements/error-text';
import { FieldError, NO_FORM } from '../../internal/elements/gate-layout';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { inputStyles, onEnter, SubmitButton } from './controls';
import { useAttempt } from './use-attempt';
import { useCountdown } from './use-countdown';

interface CodeStepProps {
  id: string;
  resendAfter: number;
  onVerify: (code: string) => unknown;
  onResend: () => unknown;
  onChangeEmail: () => void;
}

function clock(seconds: number, locale: string): string {
  const minutes = Math.floor(seconds / 60).toLocaleString(locale);
  return `${minutes}:${(seconds % 60).toLocaleString(locale, { minimumIntegerDigits: 2 })}`;
}

/** One field and not six boxes: pasting, autofill, editing and screen readers then all work as they do anywhere. */
export function CodeStep({ id, resendAfter, onVerify, onResend, onChangeEmail }: CodeStepProps) {
  const { slot } = useSlots();
  const t = useLabels();
  const { locale = 'en' } = useSettings();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [note, setNote] = useState<'codeIncomplete' | 'codeResent'>();
  const [wait, setWait] = useCountdown(resendAfter);
  const { busy, error, attempt, clearError } = useAttempt();

  async function verify(code: string) {
    setNote(code.length === CODE_LENGTH ? undefined : 'codeIncomplete');
    const outcome = code.length === CODE_LENGTH && (await attempt(() => onVerify(code)));
    if (typeof outcome === 'boolean') return;
    // Selected, so that the next code typed or pasted replaces it.
    input.current?.focus();
    input.current?.select();
    if (outcome.code === 'expired-code') setWait(0);
  }

  function take(typed: string) {
    const code = readCode(typed);
    setText(code);
    setNote(undefined);
    clearError();
    if (code.length === CODE_LENGTH) void verify(code);
  }

  async function resend() {
    const outcome = !wait && (await attempt(onResend));
    if (!outcome) return;
    setWait(outcome === true ? resendAfter : (outcome.retryAfter ?? 0));
    setNote(outcome === true ? 'codeResent' : undefined);
    if (outcome !== true) return;
    setText('');
    input.current?.focus();
  }

  const problem = error ? <ErrorText error={error} /> : note === 'codeIncomplete' && t(note);
  return (
    <div ref={useFocusHandoff<HTMLDivElement>()} {...part('cf:flex cf:flex-col cf:gap-4 cf:text-center')}>
      <div {...slot('field')}>
        <input
          ref={input}
          form={NO_FORM}
          dir="ltr"
          inputMode="numeric"
          autoComplete="one-time-code"
          aria-label={t('codeLabel')}
          aria-required
          aria-invalid={problem ? true : undefined}
          aria-describedby={problem ? `${id}-error` : `${id}-text`}
          data-confab-autofocus=""
          value={text}
          // An IME's digits are left as they are until it hands them over.
          onChange={({ target, nativeEvent }) =>
            ((nativeEvent as InputEvent).isComposing ? setText : take)(target.value)
          }
          onCompositionEnd={({ currentTarget }) => take(currentTarget.value)}
          onPaste={(event) => {
            const code = readCode(event.clipboardData.getData('text'));
            if (code.length !== CODE_LENGTH) return;
            event.preventDefault();
            take(code);
          }}
          onKeyDown={onEnter(() => void verify(readCode(text)))}
          {...slot('codeInput', inputStyles({ kind: 'code', invalid: Boolean(problem) }))}
        />
        <FieldError id={`${id}-error`} alert>
          {problem}
        </FieldError>
        <p role="status" {...part('cf:text-sm cf:text-success cf:not-empty:mt-1.5')}>
          {note === 'codeResent' && t(note)}
        </p>
      </div>
      <SubmitButton busy={busy} onClick={() => void verify(readCode(text))}>
        {t('codeSubmit')}
      </SubmitButton>
      <div {...part('cf:-mt-1 cf:flex cf:flex-wrap cf:justify-center cf:gap-1 cf:tabular-nums')}>
        <button
          type="button"
          aria-disabled={wait > 0 || undefined}
          onClick={() => void resend()}
          {...slot('resendButton', buttonStyles({ tone: wait ? 'waiting' : 'link' }))}
        >
          {wait ? t('codeResendIn', { time: clock(wait, locale) }) : t('codeResend')}
        </button>
        <button
          type="button"
          onClick={() => onChangeEmail()}
          {...slot('changeEmailButton', buttonStyles({ tone: 'link' }))}
        >
          {t('codeChangeEmail')}
        </button>
      </div>
    </div>
  );
}
