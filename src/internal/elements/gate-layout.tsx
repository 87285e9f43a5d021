'use client';
import type { ReactNode } from 'react';
import { part, useSlots } from '../../react/styling/use-slots';
import type { IconComponent } from '../../react/styling/icon-names';

/** For a gate's outermost element: it takes the conversation's place, and scrolls when that is short. */
export const GATE_ROOT =
  'cf:flex cf:min-h-0 cf:flex-1 cf:flex-col cf:overflow-y-auto cf:overscroll-contain cf:p-6';

/** The `form` attribute for our controls. No form has this id, so a host's form neither checks nor submits them. */
export const NO_FORM = 'confab-no-form';

interface GateLayoutProps {
  /** The title gets this id, and the text this id with `-text`. */
  id: string;
  Icon: IconComponent;
  title: ReactNode;
  text: ReactNode;
  children?: ReactNode;
}

export const gateAria = (id: string) => ({
  role: 'group',
  'aria-labelledby': id,
  'aria-describedby': `${id}-text`,
});

export function GateLayout({ id, Icon, title, text, children }: GateLayoutProps) {
  const { slot } = useSlots();
  return (
    <div {...part('cf:m-auto cf:flex cf:w-full cf:max-w-88 cf:flex-col cf:gap-4')}>
      <div {...part('cf:pb-1 cf:text-center')}>
        <span
          {...part(
            'cf:mx-auto cf:mb-4 cf:flex cf:size-12 cf:items-center cf:justify-center cf:rounded-full cf:edged cf:bg-primary-soft cf:text-primary-text',
          )}
        >
          <Icon aria-hidden {...part('cf:size-5.5')} />
        </span>
        <h3 id={id} {...slot('gateTitle', 'cf:text-lg cf:font-semibold')}>
          {title}
        </h3>
        <div
          id={`${id}-text`}
          {...slot('gateText', 'cf:mt-1 cf:text-pretty cf:wrap-anywhere cf:text-text-muted')}
        >
          {text}
        </div>
      </div>
      {children}
    </div>
  );
}

export function FieldError({ id, alert, children }: { id: string; alert?: boolean; children?: ReactNode }) {
  const { slot } = useSlots();
  if (!children) return null;
  return (
    <p
      id={id}
      role={alert ? 'alert' : undefined}
      {...slot('fieldError', 'cf:mt-1.5 cf:text-sm cf:text-danger')}
    >
      {children}
    </p>
  );
}
