'use client';
import { forwardRef, useId, useRef, useState, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { useIsHydrated, useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useFocusHandoff } from '../../internal/focus/focus';
import { safeUrl } from '../../internal/text/safe-url';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { buttonStyles } from '../../internal/elements/button-styles';
import { FieldError, GATE_ROOT, gateAria, GateLayout, NO_FORM } from '../../internal/elements/gate-layout';
import { useLabels } from '../../react/hooks/use-labels';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { ConsentDeclinedIcon, ConsentIcon } from '../../internal/elements/icons';

export interface ConsentGateProps extends Omit<ComponentPropsWithoutRef<'div'>, 'title'>, SlotProps {
  /** Shows the children in place of the gate. Under a provider it follows the chat. */
  granted?: boolean;
  /** Under a provider it comes from the `consent` option. */
  privacyUrl?: string;
  /** Each of these two is called in place of answering through the provider. */
  onGrant?: () => void;
  /** Called when the user declines. */
  onDecline?: () => void;
  /** The heading. */
  title?: ReactNode;
  /** What the user is asked to agree to. */
  description?: ReactNode;
}

function Question({
  id,
  privacyUrl,
  onGrant,
  onDecline,
}: {
  id: string;
  privacyUrl?: string;
  onGrant: () => void;
  onDecline: () => void;
}) {
  const { slot } = useSlots();
  const t = useLabels();
  const checkbox = useRef<HTMLInputElement>(null);
  const [isMissing, setMissing] = useState(false);

  function start() {
    if (checkbox.current?.checked) return onGrant();
    setMissing(true);
    checkbox.current?.focus();
  }

  return (
    <div ref={useFocusHandoff<HTMLDivElement>()} {...part('cf:flex cf:flex-col cf:gap-2')}>
      <div
        {...part(
          `cf:mb-2 cf:rounded-card cf:border cf:bg-surface-raised cf:px-3 cf:pt-3 cf:pb-2.5 ${isMissing ? 'cf:border-danger' : 'cf:border-border'}`,
        )}
      >
        <label {...part('cf:flex cf:min-h-6 cf:cursor-pointer cf:items-start cf:gap-2.5')}>
          <input
            ref={checkbox}
            type="checkbox"
            form={NO_FORM}
            aria-required
            aria-invalid={isMissing || undefined}
            aria-describedby={isMissing ? `${id}-error` : undefined}
            data-confab-autofocus=""
            onChange={() => setMissing(false)}
            {...slot(
              'consentCheckbox',
              'cf:mt-0.5 cf:size-4 cf:shrink-0 cf:cursor-pointer cf:accent-primary',
            )}
          />
          {t('consentCheckbox')}
        </label>
        <div {...part('cf:ps-6.5')}>
          {privacyUrl && (
            <a
              href={privacyUrl}
              target="_blank"
              rel="noopener noreferrer"
              {...part(
                'cf:inline-flex cf:min-h-6 cf:items-center cf:rounded-inline cf:text-sm cf:text-primary-text cf:underline cf:underline-offset-2',
              )}
            >
              {t('privacyPolicy')}
            </a>
          )}
          <FieldError id={`${id}-error`} alert>
            {isMissing && t('consentRequired')}
          </FieldError>
        </div>
      </div>
      <button
        type="button"
        onClick={start}
        {...slot('submitButton', buttonStyles({ tone: 'primary', size: 'lg' }))}
      >
        {t('consentStart')}
      </button>
      <button type="button" onClick={onDecline} {...slot('declineButton', buttonStyles({ size: 'lg' }))}>
        {t('consentDecline')}
      </button>
    </div>
  );
}

/** Asks for consent, and shows its children once it is given. The chat enforces the gate; this only draws it. */
export const ConsentGate = forwardRef<HTMLDivElement, ConsentGateProps>(function ConsentGate(
  { granted, privacyUrl, onGrant, onDecline, title, description, classNames, children, ...props },
  forwardedRef,
) {
  const { root } = useSlots(classNames);
  const t = useLabels();
  const id = useId();
  const chat = useOptionalChat();
  const providedGranted = useOptionalChatSelector(({ getState }) => getState().gate !== 'consent');
  const providedUrl = useOptionalChatSelector(({ getOptions }) => getOptions().consent?.privacyUrl);
  const isHydrated = useIsHydrated();
  const [answer, setAnswer] = useState<'granted' | 'declined'>();
  const ref = useMergedRef(useFocusHandoff<HTMLDivElement>(), forwardedRef);
  const reviewRef = useFocusHandoff<HTMLButtonElement>();

  if (granted ?? providedGranted ?? answer === 'granted') return children;
  // A server cannot know what the browser remembers, and a returning visitor should not see the gate flash by.
  if (chat && granted === undefined && !isHydrated) return null;

  function grant() {
    setAnswer('granted');
    (onGrant ?? chat?.grantConsent)?.();
  }

  function decline() {
    setAnswer('declined');
    (onDecline ?? chat?.declineConsent)?.();
  }

  const isDeclined = answer === 'declined';
  return (
    <div
      ref={ref}
      {...gateAria(id)}
      data-state={isDeclined ? 'declined' : 'asking'}
      {...root('consentGate', GATE_ROOT, props)}
    >
      <AppliedSettings classNames={classNames}>
        {isDeclined ? (
          <GateLayout
            id={id}
            Icon={ConsentDeclinedIcon}
            title={t('consentDeclinedTitle')}
            text={t('consentDeclinedText')}
          >
            <button
              ref={reviewRef}
              type="button"
              data-confab-autofocus=""
              aria-describedby={`${id}-text`}
              onClick={() => setAnswer(undefined)}
              {...part(`${buttonStyles()} cf:self-center`)}
            >
              {t('consentReview')}
            </button>
          </GateLayout>
        ) : (
          <GateLayout
            id={id}
            Icon={ConsentIcon}
            title={title ?? t('consentTitle')}
            text={description ?? t('consentText')}
          >
            <Question
              id={id}
              privacyUrl={safeUrl(privacyUrl ?? providedUrl)}
              onGrant={grant}
              onDecline={decline}
            />
          </GateLayout>
        )}
      </AppliedSettings>
    </div>
  );
});
