'use client';
import type { ReactNode } from 'react';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { ChatIcon } from '../../internal/elements/icons';

export function EmptyState({ children }: { children?: ReactNode }) {
  const { slot } = useSlots();
  const t = useLabels();
  return (
    <div
      {...slot(
        'emptyState',
        'cf:absolute cf:inset-0 cf:flex cf:flex-col cf:items-center cf:justify-center-safe cf:p-4 cf:text-center',
      )}
    >
      {children ?? (
        <>
          <span
            {...part(
              'cf:mb-4 cf:flex cf:size-12 cf:items-center cf:justify-center cf:rounded-full cf:edged cf:bg-primary-soft cf:text-primary-text',
            )}
          >
            <ChatIcon aria-hidden {...part('cf:size-5.5')} />
          </span>
          <p {...part('cf:text-lg cf:font-semibold')}>{t('emptyTitle')}</p>
          <p {...part('cf:mt-0.5 cf:text-text-muted')}>{t('emptyDescription')}</p>
        </>
      )}
    </div>
  );
}
