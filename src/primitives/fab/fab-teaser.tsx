'use client';
import { forwardRef, useRef, useState, type ComponentPropsWithoutRef } from 'react';
import { CloseIcon } from '../../internal/elements/icons';
import { focusedElement, nearestFab, windowOf } from '../../internal/focus/ancestors';
import { useLatest } from '../../internal/hooks/use-latest';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { offsetStyle, useFixedToWindow, type CornerProps } from '../../internal/overlay/corner';
import { isStrayEscape } from '../../internal/overlay/layer-keys';
import { onUnusedKey } from '../../internal/overlay/on-unused-key';
import { useLabels } from '../../react/hooks/use-labels';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { useOptionalChat } from '../../react/provider/chat-context';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { useHasBeenOpen } from './use-has-been-open';

export interface FabTeaserProps extends ComponentPropsWithoutRef<'div'>, CornerProps, SlotProps {
  /** Controls whether it has been dismissed. */
  dismissed?: boolean;
  /** Called when the user dismisses it, with its button or Esc. */
  onDismiss?: () => void;
  /** Called in place of opening the provider's chat. */
  onOpen?: () => void;
}

/** A short message beside a `Fab` that opens the chat when pressed. It is gone once the chat has been opened. */
export const FabTeaser = forwardRef<HTMLDivElement, FabTeaserProps>(function FabTeaser(
  { dismissed, onDismiss, onOpen, position = 'bottom-end', offset, classNames, children, ...props },
  forwardedRef,
) {
  const { root } = useSlots(classNames);
  const t = useLabels();
  const chat = useOptionalChat();
  const hasBeenOpen = useHasBeenOpen();
  const [wasPressed, setPressed] = useState(false);
  const [ownDismissed, setDismissed] = useState(false);
  const isShown = !hasBeenOpen && !wasPressed && !(dismissed ?? ownDismissed);

  const ref = useRef<HTMLDivElement>(null);
  const mergedRef = useMergedRef(ref, forwardedRef);
  useFixedToWindow(ref, isShown);

  function open() {
    setPressed(true);
    (onOpen ?? chat?.open)?.();
  }

  const dismiss = useLatest(() => {
    if (ref.current?.contains(focusedElement(ref.current))) nearestFab(ref.current)?.focus();
    setDismissed(true);
    onDismiss?.();
  });

  // On the window, since the focus is seldom in it.
  useLayoutEffect(() => {
    const teaser = ref.current;
    if (!isShown || !teaser) return;
    return onUnusedKey(windowOf(teaser), (event) => {
      if (event.key !== 'Escape') return;
      if (event.composedPath().includes(teaser) || isStrayEscape(event, teaser)) dismiss.current();
    });
  }, [isShown, dismiss]);

  if (!isShown) return null;
  return (
    <div
      ref={mergedRef}
      data-position={position}
      {...root(
        'fabTeaser',
        'cf:corner cf:z-[calc(--theme(--z-index-fab)_-_1)] cf:flex cf:max-w-[min(--spacing(72),100%_-_var(--_confab-x)_-_--spacing(4))] cf:animate-enter cf:overflow-visible cf:points-at-fab cf:border cf:border-border cf:bg-surface-raised cf:text-text cf:shadow-panel cf:transition-colors cf:clear-of-fab cf:hover:border-border-strong cf:print:hidden',
        { ...props, style: { ...offsetStyle(offset), ...props.style } },
      )}
    >
      <button
        type="button"
        aria-haspopup="dialog"
        onClick={open}
        {...part(
          'cf:min-w-0 cf:flex-1 cf:rounded-[inherit] cf:py-3 cf:ps-4 cf:pe-11 cf:text-start cf:wrap-anywhere',
        )}
      >
        <AppliedSettings classNames={classNames}>{children}</AppliedSettings>
      </button>
      <button
        type="button"
        aria-label={t('dismiss')}
        title={t('dismiss')}
        onClick={() => dismiss.current()}
        {...part(
          'cf:absolute cf:inset-e-1.5 cf:top-1.75 cf:flex cf:size-8 cf:items-center cf:justify-center cf:rounded-full cf:text-text-muted cf:-outline-offset-2 cf:transition-colors cf:hover:bg-surface-hover cf:hover:text-text',
        )}
      >
        <CloseIcon aria-hidden {...part('cf:size-3.5')} />
      </button>
    </div>
  );
});
