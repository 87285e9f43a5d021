'use client';
import type { ReactNode } from 'react';
import { part } from '../../react/styling/use-slots';
import type { IconComponent } from '../../react/styling/icon-names';

/** The `form` attribute for our controls. No form has this id, so a host's form neither checks nor submits them. */
export const NO_FORM = 'confab-no-form';

interface GateLayoutProps {
  Icon: IconComponent;
  title: ReactNode;
  text: ReactNode;
  children?: ReactNode;
}

/** The default arrangement of a gate: a centred column under an icon. */
export function GateLayout({ Icon, title, text, children }: GateLayoutProps) {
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
        {title}
        {text}
      </div>
      {children}
    </div>
  );
}
