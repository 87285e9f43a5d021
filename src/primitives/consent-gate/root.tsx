'use client';
import { forwardRef, useState, type ReactNode, type RefObject } from 'react';
import { GateRoot } from '../../internal/elements/gate-parts';
import type { PartProps } from '../../internal/elements/part-element';
import { safeUrl } from '../../internal/text/safe-url';
import { useLabels } from '../../react/hooks/use-labels';
import { useIsHydrated, useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { ConsentContext, type ConsentGateState } from './context';

export interface ConsentGateSource {
  /** Whether the gate is passed. Under a provider it follows the chat. */
  granted?: boolean;
  /** The address of your privacy policy. Under a provider it comes from the `consent` option. */
  privacyUrl?: string;
  /** Called when the user agrees, in place of answering through the provider. */
  onGrant?: () => void;
  /** Called when the user declines, in place of answering through the provider. */
  onDecline?: () => void;
}

export interface ConsentGateRootProps extends PartProps<'div'>, ConsentGateSource {
  /** What the gate guards. It is drawn in the gate's place, and only once consent is given. */
  whenGranted?: ReactNode;
}

interface QuestionProps extends PartProps<'div'>, Pick<ConsentGateState, 'isDeclined' | 'privacyUrl'> {
  onAnswer: (answer: Answer) => void;
}

type Answer = 'granted' | 'declined' | undefined;

/** A host's checkbox may be a button with `role="checkbox"`. */
const isTicked = (box: HTMLInputElement) => box.checked || box.getAttribute('aria-checked') === 'true';

/** Mounted only while the gate shows, so that a gate that comes back has no old error. */
const Question = forwardRef<HTMLDivElement, QuestionProps>(function Question(
  { isDeclined, privacyUrl, onAnswer, ...props },
  ref,
) {
  const t = useLabels();
  const [boxes] = useState(() => new Set<RefObject<HTMLInputElement | null>>());
  const [isInvalid, setInvalid] = useState(false);
  const clearError = () => setInvalid(false);

  function accept() {
    const unticked = [...boxes].find(({ current }) => !current || !isTicked(current));
    if (!unticked) return onAnswer('granted');
    setInvalid(true);
    unticked.current?.focus();
  }

  function decline() {
    clearError();
    onAnswer('declined');
  }

  const state = { isDeclined, isInvalid, privacyUrl, accept, decline, review: () => onAnswer(undefined) };
  const words = {
    title: t(isDeclined ? 'consentDeclinedTitle' : 'consentTitle'),
    text: t(isDeclined ? 'consentDeclinedText' : 'consentText'),
    error: isInvalid && t('consentRequired'),
  };
  return (
    <ConsentContext.Provider value={{ state, boxes, clearError }}>
      <GateRoot
        ref={ref}
        slotName="consentGate"
        words={words}
        data-state={isDeclined ? 'declined' : 'asking'}
        {...props}
      />
    </ConsentContext.Provider>
  );
});

/** The box of a consent gate. It holds the gate's parts until consent is given, and then draws `whenGranted` instead. */
export const ConsentGateRoot = forwardRef<HTMLDivElement, ConsentGateRootProps>(function ConsentGateRoot(
  { granted, privacyUrl, onGrant, onDecline, whenGranted, ...props },
  ref,
) {
  const chat = useOptionalChat();
  const providedGranted = useOptionalChatSelector(({ getState }) => getState().gate !== 'consent');
  const providedUrl = useOptionalChatSelector(({ getOptions }) => getOptions().consent?.privacyUrl);
  const isHydrated = useIsHydrated();
  const [answer, setAnswer] = useState<Answer>();

  if (granted ?? providedGranted ?? answer === 'granted') return whenGranted;
  // A server cannot know what the browser remembers, and a returning visitor should not see the gate flash by.
  if (chat && granted === undefined && !isHydrated) return null;

  function onAnswer(next: Answer) {
    setAnswer(next);
    if (next === 'granted') (onGrant ?? chat?.grantConsent)?.();
    if (next === 'declined') (onDecline ?? chat?.declineConsent)?.();
  }

  return (
    <Question
      ref={ref}
      isDeclined={answer === 'declined'}
      privacyUrl={safeUrl(privacyUrl ?? providedUrl)}
      onAnswer={onAnswer}
      {...props}
    />
  );
});
