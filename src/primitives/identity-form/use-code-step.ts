'use client';
import { useRef, useState } from 'react';
import { CODE_LENGTH, readCode } from '../../core/gates/one-time-code';
import type { Attempts } from './use-attempt';
import { useCountdown } from './use-countdown';

interface CodeStepOptions {
  resendAfter: number;
  onVerify: (code: string) => unknown;
  onResend: () => unknown;
}

/** The emailed code as it is typed, checking it, and asking for another. */
export function useCodeStep(
  { resendAfter, onVerify, onResend }: CodeStepOptions,
  { attempt, clearError }: Attempts,
) {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [note, setNote] = useState<'codeIncomplete' | 'codeResent'>();
  const [wait, setWait] = useCountdown(resendAfter);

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

  return {
    input,
    text,
    note,
    wait,
    setText,
    take,
    submit: () => void verify(readCode(text)),
    resend: () => void resend(),
  };
}
