'use client';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';

const DELAYS = ['cf:stagger-0', 'cf:stagger-1', 'cf:stagger-2'];

/** Three dots, one line of text high, so that the first word takes their place without a jump. */
export function TypingDots() {
  const { slot } = useSlots();
  return (
    <span
      role="img"
      aria-label={useLabels()('typing')}
      {...slot('typingIndicator', 'cf:flex cf:h-lh cf:items-center cf:gap-1')}
    >
      {DELAYS.map((delay) => (
        <span
          key={delay}
          {...part(
            `cf:size-1.5 cf:animate-typing cf:rounded-full cf:bg-text-muted cf:opacity-50 cf:forced-colors:border ${delay}`,
          )}
        />
      ))}
    </span>
  );
}
