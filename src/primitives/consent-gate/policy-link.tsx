'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { useConsent } from './context';

export type ConsentGatePolicyLinkProps = Omit<PartProps<'a'>, 'href'>;

/** The link to the privacy policy, if there is a `privacyUrl`. It opens in a new tab. */
export const ConsentGatePolicyLink = forwardRef<HTMLAnchorElement, ConsentGatePolicyLinkProps>(
  function ConsentGatePolicyLink(props, ref) {
    const { privacyUrl } = useConsent('<ConsentGatePolicyLink>').state;
    const t = useLabels();
    if (!privacyUrl) return null;
    return (
      <PartElement
        as="a"
        ref={ref}
        href={privacyUrl}
        target="_blank"
        rel="noopener noreferrer"
        look="cf:inline-flex cf:min-h-6 cf:items-center cf:rounded-inline cf:text-sm cf:text-primary-text cf:underline cf:underline-offset-2"
        {...props}
      >
        {withDefaultContent(props, t('privacyPolicy'))}
      </PartElement>
    );
  },
);
