'use client';
import { buttonStyles } from '../../internal/elements/button-styles';
import { PressButton } from '../../internal/elements/press-button';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';

export function FailureNote({ onRetry }: { onRetry: () => void }) {
  const t = useLabels();
  return (
    <div
      data-confab-chrome=""
      {...part('cf:flex cf:flex-wrap cf:items-center cf:gap-x-1 cf:px-3 cf:text-xs cf:text-text-muted')}
    >
      <span role="status" dir="auto" {...part()}>
        {t('appFailed')}
      </span>
      <PressButton look={buttonStyles({ tone: 'link', size: 'sm' })} onPress={onRetry}>
        {t('tryAgain')}
      </PressButton>
    </div>
  );
}
