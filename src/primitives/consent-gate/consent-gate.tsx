'use client';
import { forwardRef, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { GateLayout } from '../../internal/elements/gate-layout';
import { ConsentIcon, ConsentDeclinedIcon } from '../../internal/elements/icons';
import { useLabels } from '../../react/hooks/use-labels';
import { part, type SlotProps } from '../../react/styling/use-slots';
import { useConsentGate } from './context';
import { ConsentGateAccept } from './accept';
import { ConsentGateCheckbox } from './checkbox';
import { ConsentGateDecline } from './decline';
import { ConsentGateError } from './error';
import { ConsentGatePolicyLink } from './policy-link';
import { ConsentGateReview } from './review';
import { ConsentGateRoot, type ConsentGateSource } from './root';
import { ConsentGateText } from './text';
import { ConsentGateTitle } from './title';

export interface ConsentGateProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'title'>, ConsentGateSource, SlotProps {
  /** The heading. */
  title?: ReactNode;
  /** What the user is asked to agree to. */
  description?: ReactNode;
}

function Content({ title, description }: Pick<ConsentGateProps, 'title' | 'description'>) {
  const t = useLabels();
  const { isDeclined, isInvalid } = useConsentGate();
  if (isDeclined) {
    return (
      <GateLayout Icon={ConsentDeclinedIcon} title={<ConsentGateTitle />} text={<ConsentGateText />}>
        <ConsentGateReview />
      </GateLayout>
    );
  }
  return (
    <GateLayout
      Icon={ConsentIcon}
      title={<ConsentGateTitle>{title}</ConsentGateTitle>}
      text={<ConsentGateText>{description}</ConsentGateText>}
    >
      <div {...part('cf:flex cf:flex-col cf:gap-2')}>
        <div
          {...part(
            `cf:mb-2 cf:rounded-card cf:border cf:bg-surface-raised cf:px-3 cf:pt-3 cf:pb-2.5 ${isInvalid ? 'cf:border-danger' : 'cf:border-border'}`,
          )}
        >
          <label {...part('cf:flex cf:min-h-6 cf:cursor-pointer cf:items-start cf:gap-2.5')}>
            <ConsentGateCheckbox />
            {t('consentCheckbox')}
          </label>
          <div {...part('cf:ps-6.5')}>
            <ConsentGatePolicyLink />
            <ConsentGateError />
          </div>
        </div>
        <ConsentGateAccept />
        <ConsentGateDecline />
      </div>
    </GateLayout>
  );
}

/** Asks for consent, and shows its children once it is given. The chat enforces the gate; this only draws it. */
export const ConsentGate = forwardRef<HTMLDivElement, ConsentGateProps>(function ConsentGate(
  { title, description, children, ...props },
  ref,
) {
  return (
    <ConsentGateRoot ref={ref} whenGranted={children} {...props}>
      <Content title={title} description={description} />
    </ConsentGateRoot>
  );
});
