'use client';
import {
  forwardRef,
  useEffect,
  useId,
  useState,
  type ComponentPropsWithoutRef,
  type KeyboardEvent,
} from 'react';
import type { Connection, ConnectionState } from '../../core/contract';
import type { Labels } from '../../i18n/en';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useFocusHandoff } from '../../internal/focus/focus';
import { iconButtonStyles } from '../../internal/elements/button-styles';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { RetryIcon } from '../../internal/elements/icons';

const STATES: Record<ConnectionState, { label: keyof Labels; dot: string }> = {
  connecting: { label: 'connectionConnecting', dot: 'cf:bg-warning' },
  connected: { label: 'connectionConnected', dot: 'cf:bg-success' },
  disconnected: { label: 'connectionDisconnected', dot: 'cf:bg-text-muted' },
  error: { label: 'connectionError', dot: 'cf:bg-danger' },
  'gave-up': { label: 'connectionGaveUp', dot: 'cf:bg-danger' },
};

const PILL =
  'cf:flex cf:min-h-6 cf:items-center cf:gap-1.5 cf:rounded-control cf:px-1.5 cf:text-xs cf:whitespace-nowrap cf:text-text-muted';

export interface ConnectionStatusProps extends Omit<ComponentPropsWithoutRef<'div'>, 'children'>, SlotProps {
  /** The state to show. Under a provider it connects to the backend and shows that state, or nothing if the backend has no `connect`. */
  connection?: Connection;
  /** Adds a button to try again when the connection is down. Under a provider it is there already. */
  onReconnect?: () => void;
}

/** A dot for the state of the connection. When something is wrong it says so, and unfolds the fix. */
export const ConnectionStatus = forwardRef<HTMLDivElement, ConnectionStatusProps>(function ConnectionStatus(
  { connection: given, onReconnect, classNames, ...props },
  ref,
) {
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const chat = useOptionalChat();
  const provided = useOptionalChatSelector(({ getState }) => getState().connection);
  const canConnect = useOptionalChatSelector(
    ({ getOptions }) => !given && Boolean(getOptions().sendMessage?.connect),
  );
  const [open, setOpen] = useState(false);
  const hintId = useId();
  const reconnectRef = useFocusHandoff<HTMLButtonElement>();
  const reconnect = onReconnect ?? (given ? undefined : chat?.reconnect);
  useEffect(() => (canConnect ? chat?.connect() : undefined), [chat, canConnect]);

  const connection = given ?? provided;
  if (!connection) return null;
  const { state, hint } = connection;
  const { label, dot } = STATES[state];

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !open) return;
    event.preventDefault();
    setOpen(false);
  }

  const summary = (
    <>
      <span {...part(`cf:size-2 cf:rounded-full cf:forced-colors:border ${dot}`)} />
      <span
        {...part(
          state === 'connected'
            ? 'cf:sr-only'
            : hint && 'cf:underline cf:decoration-dotted cf:underline-offset-2',
        )}
      >
        {t(label)}
      </span>
    </>
  );
  return (
    <div
      ref={ref}
      role="status"
      data-state={state}
      {...root('connectionStatus', 'cf:relative cf:flex cf:w-fit cf:shrink-0 cf:items-center', props)}
    >
      {hint ? (
        <button
          type="button"
          title={hint}
          aria-expanded={open}
          aria-describedby={hintId}
          onClick={() => setOpen(!open)}
          onBlur={({ relatedTarget }) => relatedTarget?.id !== hintId && setOpen(false)}
          onKeyDown={onKeyDown}
          {...part(`${PILL} cf:-outline-offset-2 cf:hover:bg-surface-hover`)}
        >
          {summary}
        </button>
      ) : (
        <span title={t(label)} {...part(PILL)}>
          {summary}
        </span>
      )}
      {reconnect && state !== 'connected' && state !== 'connecting' && (
        <button
          ref={reconnectRef}
          type="button"
          aria-label={t('reconnect')}
          title={t('reconnect')}
          onClick={() => reconnect()}
          {...slot('reconnectButton', iconButtonStyles({ size: 'sm' }))}
        >
          <RetryIcon aria-hidden {...part('cf:size-3.5')} />
        </button>
      )}
      {hint && (
        <div
          id={hintId}
          hidden={!open}
          tabIndex={-1}
          onBlur={() => setOpen(false)}
          {...slot(
            'connectionHint',
            'cf:absolute cf:inset-e-0 cf:top-full cf:z-2 cf:mt-1 cf:w-56 cf:rounded-card cf:border cf:border-border cf:bg-surface-raised cf:px-3 cf:py-2 cf:text-sm cf:wrap-anywhere cf:text-text cf:shadow-raised cf:outline-none',
          )}
        >
          {hint}
        </div>
      )}
    </div>
  );
});
