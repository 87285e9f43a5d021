'use client';
import { Slot, Slottable } from '@radix-ui/react-slot';
import { forwardRef, useRef, type ComponentPropsWithoutRef, type MouseEvent, type ReactNode } from 'react';
import { checkChild } from '../../internal/elements/as-child';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { offsetStyle, useFixedToWindow, type CornerProps } from '../../internal/overlay/corner';
import { useLabels } from '../../react/hooks/use-labels';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { useHasBeenOpen } from './use-has-been-open';
import { useHotkey } from './use-hotkey';
import { ChatIcon, CloseIcon, LoadingIcon, RetryIcon } from '../../internal/elements/icons';

const MAX_BADGE = 99;

export interface FabProps extends ComponentPropsWithoutRef<'button'>, CornerProps, SlotProps {
  /** Whether the panel is open. Under a provider it follows the chat. */
  open?: boolean;
  /** Called in place of opening or closing the provider's chat. */
  onOpenChange?: (open: boolean) => void;
  /** Shown while the panel is closed. */
  icon?: ReactNode;
  /** Shown while it is open. */
  openIcon?: ReactNode;
  /** The number on the badge. Under a provider it counts the replies that came while closed. */
  unread?: number;
  /** A shortcut that presses the button, such as `mod+k`. `mod` is Cmd or Ctrl. */
  hotkey?: string | false;
  /** Shows that the panel's code is loading, or has failed to load. */
  status?: 'loading' | 'failed';
  /** Draws the child element in place of the button. */
  asChild?: boolean;
}

/** The floating button that opens a `Panel`. */
export const Fab = forwardRef<HTMLButtonElement, FabProps>(function Fab(
  {
    open,
    onOpenChange,
    icon,
    openIcon,
    unread,
    hotkey,
    status,
    position = 'bottom-end',
    offset,
    asChild,
    classNames,
    children,
    ...props
  },
  forwardedRef,
) {
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const chat = useOptionalChat();
  const providedOpen = useOptionalChatSelector(({ getState }) => getState().isOpen);
  const providedUnread = useOptionalChatSelector(({ getState }) => getState().unread);
  const isOpen = (open ?? providedOpen ?? false) && !status;
  const count = isOpen ? 0 : (unread ?? providedUnread ?? 0);

  const ref = useRef<HTMLButtonElement>(null);
  const mergedRef = useMergedRef(ref, forwardedRef);
  useFixedToWindow(ref, isOpen);
  // For a teaser that is mounted later.
  useHasBeenOpen();
  useHotkey(hotkey, ref);

  function onClick(event: MouseEvent<HTMLButtonElement>) {
    props.onClick?.(event);
    if (event.defaultPrevented) return;
    if (onOpenChange) onOpenChange(!isOpen);
    else if (isOpen) chat?.close();
    else chat?.open();
  }

  const Icon = status === 'loading' ? LoadingIcon : status ? RetryIcon : isOpen ? CloseIcon : ChatIcon;
  const ownIcon = (
    <Icon aria-hidden {...part(status === 'loading' ? 'cf:size-6 cf:animate-spin' : 'cf:size-6')} />
  );
  const label = isOpen
    ? t('closeChat')
    : count > MAX_BADGE
      ? t('openChatUnreadMany', { count: MAX_BADGE })
      : count > 0
        ? t('openChatUnread', { count })
        : t('openChat');
  if (asChild) checkChild(children, 'fab');
  const Element = asChild ? Slot : 'button';
  return (
    <Element
      ref={mergedRef}
      type="button"
      aria-label={children ? undefined : status === 'failed' ? t('loadFailed') : label}
      aria-haspopup="dialog"
      aria-expanded={isOpen}
      aria-busy={status === 'loading' || undefined}
      data-state={status ?? (isOpen ? 'open' : 'closed')}
      data-position={position}
      {...root(
        'fab',
        'cf:corner cf:z-fab cf:flex cf:min-h-fab cf:min-w-fab cf:items-center cf:justify-center cf:gap-2 cf:overflow-visible cf:rounded-full cf:bg-primary cf:px-4 cf:font-medium cf:text-on-primary cf:shadow-fab cf:transition-[background-color,scale] cf:hover:bg-primary-hover cf:active:scale-95 cf:disabled:opacity-50 cf:edged cf:print:hidden',
        { ...props, onClick, style: { ...offsetStyle(offset), ...props.style } },
      )}
    >
      {!asChild && (status ? ownIcon : ((isOpen ? openIcon : icon) ?? ownIcon))}
      <Slottable>{children}</Slottable>
      {status === 'failed' && (
        <span role="alert" {...slot('fabNotice', 'cf:text-sm')}>
          {t('loadFailed')}
        </span>
      )}
      {count > 0 && (
        <span
          aria-hidden={!children}
          {...slot(
            'fabBadge',
            'cf:absolute cf:-inset-e-1 cf:-top-1 cf:flex cf:h-5 cf:min-w-5 cf:animate-enter cf:items-center cf:justify-center cf:rounded-full cf:bg-badge cf:px-1.5 cf:text-xs cf:font-semibold cf:text-on-badge cf:tabular-nums cf:outline cf:outline-surface',
          )}
        >
          {count > MAX_BADGE ? t('unreadOverflow', { count: MAX_BADGE }) : t('unreadCount', { count })}
        </span>
      )}
    </Element>
  );
});
