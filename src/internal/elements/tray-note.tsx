'use client';
import { useFocusHandoff } from '../focus/focus';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { iconButtonStyles } from './button-styles';
import { CloseIcon } from './icons';

/** What went wrong, shown in a composer above its text. */
export function TrayNote({ lines, onDismiss }: { lines: readonly string[]; onDismiss?: () => void }) {
  const { slot } = useSlots();
  const dismiss = useLabels()('dismiss');
  return (
    <div
      ref={useFocusHandoff<HTMLDivElement>()}
      {...slot(
        'composerError',
        'cf:flex cf:items-start cf:gap-2 cf:ps-2.5 cf:pe-1 cf:pt-1 cf:text-xs cf:text-danger',
      )}
    >
      <div
        role="alert"
        {...part('cf:max-h-24 cf:min-w-0 cf:flex-1 cf:overflow-y-auto cf:py-0.75 cf:wrap-anywhere')}
      >
        {lines.map((line, index) => (
          <p key={index} {...part()}>
            {line}
          </p>
        ))}
      </div>
      {onDismiss && (
        <button
          type="button"
          aria-label={dismiss}
          title={dismiss}
          onClick={onDismiss}
          {...part(iconButtonStyles({ size: 'sm' }))}
        >
          <CloseIcon aria-hidden {...part('cf:size-3.5')} />
        </button>
      )}
    </div>
  );
}
