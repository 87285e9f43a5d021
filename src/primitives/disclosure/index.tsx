'use client';
import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { formatLabel } from '../../i18n/format';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { safeUrl } from '../../internal/text/safe-url';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { DisclosureIcon } from '../../internal/elements/icons';

export interface DisclosureOptions {
  /** The assistant's name. */
  agent?: string;
  /** Whose assistant it is. */
  organization?: string;
  /** Replaces the label. `{agent}` and `{organization}` are filled in; `false` leaves it out. */
  label?: string | false;
  /** Replaces the notice. `{agent}` and `{organization}` are filled in; `false` leaves it out. */
  notice?: string | false;
  /** Adds a link to your privacy policy beside the notice. It needs no consent gate. */
  privacyUrl?: string;
}

export interface DisclosureProps extends ComponentPropsWithoutRef<'div'>, DisclosureOptions, SlotProps {
  /** The `label` goes before the first message. The `notice` stands under the input, with any children beside it. */
  variant?: 'label' | 'notice';
}

/** Tells the user that they are talking to an AI. Under a provider, the server's own wording wins. */
export const Disclosure = forwardRef<HTMLDivElement, DisclosureProps>(function Disclosure(
  { variant = 'label', agent, organization, label, notice, privacyUrl, classNames, children, ...props },
  ref,
) {
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const fromServer = useOptionalChatSelector(({ getState }) => getState().disclosure?.[variant]);
  const template = fromServer || (variant === 'label' ? label : notice);
  const names = { agent: agent ?? t('assistant'), organization: organization ?? '' };
  const stockLabel = agent
    ? organization
      ? 'disclosureBoth'
      : 'disclosureAgent'
    : organization
      ? 'disclosureOrganization'
      : 'disclosure';
  const text =
    template === undefined
      ? t(variant === 'label' ? stockLabel : 'disclosureNotice', names)
      : template && formatLabel(template, 'en', names);

  if (variant === 'notice') {
    const href = privacyUrl && safeUrl(privacyUrl);
    return (
      <div
        ref={ref}
        {...root(
          'disclosureNotice',
          'cf:flex cf:min-h-6 cf:flex-wrap cf:items-center cf:justify-center cf:gap-x-1.5 cf:text-center cf:text-xs cf:text-text-muted cf:empty:hidden cf:in-data-cramped:hidden',
          props,
        )}
      >
        {text && (
          <span dir="auto" {...part()}>
            {text}
          </span>
        )}
        {href && (
          <a
            href={href}
            target="_blank"
            rel="noopener noreferrer"
            {...slot(
              'privacyLink',
              'cf:inline-flex cf:min-h-6 cf:items-center cf:rounded-inline cf:text-text-muted cf:underline cf:underline-offset-2 cf:hover:text-text',
            )}
          >
            {t('privacyPolicy')}
          </a>
        )}
        {children}
      </div>
    );
  }
  if (!text) return null;
  return (
    <div
      ref={ref}
      dir="auto"
      {...root(
        'disclosure',
        'cf:block cf:px-4 cf:pb-4 cf:text-center cf:text-xs cf:text-balance cf:text-text-muted',
        props,
      )}
    >
      <DisclosureIcon aria-hidden {...part('cf:me-1.5 cf:inline-block cf:size-3 cf:align-[-0.125em]')} />
      {text}
      {children}
    </div>
  );
});
