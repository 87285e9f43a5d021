'use client';
import { useLabels } from '../../react/hooks/use-labels';
import { useMessage } from '../../react/hooks/use-message';
import { useSlots } from '../../react/styling/use-slots';

export function IntentBadge() {
  const { slot } = useSlots();
  const t = useLabels();
  const intent = useMessage().message.metadata?.intent;
  if (typeof intent !== 'string') return null;
  return (
    <span
      data-confab-chrome=""
      {...slot(
        'intentBadge',
        'cf:rounded-inline cf:bg-surface-hover cf:px-1.5 cf:font-mono cf:text-xs cf:wrap-anywhere cf:text-text-muted',
      )}
    >
      {t('intent', { intent })}
    </span>
  );
}
