'use client';
import { forwardRef, type ComponentPropsWithoutRef, type MouseEvent } from 'react';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useFocusHandoff } from '../../internal/focus/focus';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { useLabels } from '../../react/hooks/use-labels';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { NewThreadIcon } from '../../internal/elements/icons';

export interface ClearButtonProps extends ComponentPropsWithoutRef<'button'>, SlotProps {}

/** Starts a new conversation. Under a provider it shows only once the user has sent something. */
export const ClearButton = forwardRef<HTMLButtonElement, ClearButtonProps>(function ClearButton(
  { classNames, children, ...props },
  forwardedRef,
) {
  const { root } = useSlots(classNames);
  const label = useLabels()('clear');
  const chat = useOptionalChat();
  const hasStarted = useOptionalChatSelector(({ getState }) =>
    getState().messages.some(({ role }) => role === 'user'),
  );
  const ref = useMergedRef(useFocusHandoff<HTMLButtonElement>(), forwardedRef);
  if (hasStarted === false) return null;

  function onClick(event: MouseEvent<HTMLButtonElement>) {
    props.onClick?.(event);
    if (!event.defaultPrevented) chat?.clear();
  }

  return (
    <button
      ref={ref}
      type="button"
      aria-label={label}
      title={label}
      {...root('clearButton', iconButtonStyles(), { ...props, onClick })}
    >
      {children ?? <NewThreadIcon aria-hidden {...part('cf:size-4')} />}
    </button>
  );
});
