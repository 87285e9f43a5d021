'use client';
import {
  Fragment,
  memo,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import type { MessageInput } from '../../core/message';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { createOutline, isOwnRenderer, LiveTextContext } from '../../internal/hooks/live-text';
import { useSettings } from '../../react/provider/settings';
import { bubbleStyles } from '../../internal/elements/bubble-styles';
import { PartBoundary, Rendered } from '../../internal/elements/part-boundary';
import { TypingDots } from '../../internal/elements/typing-dots';
import { lazyModule } from '../../internal/late-loading/lazy-module';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { useLazy } from '../../internal/late-loading/use-lazy';
import { part, useSlots } from '../../react/styling/use-slots';
import { Announcer } from './announcer';
import { EmptyState } from './empty-state';
import type { Follower } from './follower';
import { MoreButton } from './more-button';
import { PlainMessage } from './plain-message';
import { useWindow, type WindowControls } from './use-window';
import { keyAt } from './window';

export type RenderMessage = (message: MessageInput, state: { isLast: boolean }) => ReactNode;

export interface RowsProps {
  /** Under a provider it is the chat's. Give each an `id` if you will ever prepend. */
  messages?: readonly MessageInput[];
  /** Draws one message. Without it, `ChatMessage` is fetched and used. */
  children?: RenderMessage;
  /** Shows the typing indicator. A reply with the status `streaming` has its own. */
  typing?: boolean;
  /** Replaces what is shown when there are no messages. `false` shows nothing. */
  empty?: ReactNode;
  /** Goes above the first message: a disclosure, a greeting. */
  before?: ReactNode;
  /** There are older messages to fetch. Under a provider it follows `loadEarlier`. */
  hasEarlier?: boolean;
  /** Called as the reader nears the top. Prepend the older messages, then resolve. */
  onLoadEarlier?: () => Promise<unknown> | void;
}

const NONE: readonly MessageInput[] = [];
const ROW_GAPS = {
  comfortable: 'cf:pb-1 cf:outline-none',
  compact: 'cf:outline-none',
  tight: 'cf:pb-1.5 cf:outline-none',
};

/** How long rows stay unseen for `ChatMessage`, so that plain text does not flash on a fast network. */
const DEFAULT_ROW_WAIT_MS = 500;

export const defaultRowCode = lazyModule(
  'the default view of a message',
  'renderDefault',
  () => import('./default-row'),
);

interface RowProps {
  message: MessageInput;
  isLast: boolean;
  render: RenderMessage;
  className: string;
  rowRef?: Ref<HTMLDivElement>;
}

const Row = memo(function Row({ message, isLast, render, className, rowRef }: RowProps) {
  return (
    <div ref={rowRef} data-confab-row={message.role} {...part(className)}>
      <PartBoundary resetKey={message}>
        <Rendered render={() => render(message, { isLast })} />
      </PartBoundary>
    </div>
  );
});

function useRenderer(given: RenderMessage | undefined) {
  const code = useLazy(defaultRowCode, !given);
  const ready = given ?? code.loaded?.renderDefault;
  const isWaiting = !ready;
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    if (!isWaiting) return undefined;
    const timer = setTimeout(() => setSlow(true), DEFAULT_ROW_WAIT_MS);
    return () => clearTimeout(timer);
  }, [isWaiting]);
  const visible = isSlow || code.failed;
  const render = useMemo<RenderMessage>(
    () => ready ?? ((message) => <PlainMessage message={message} visible={visible} />),
    [ready, visible],
  );
  return { render, code };
}

/** The part of the list that a token changes. It subscribes by itself, so that the scroll area is left alone. */
export function Rows({
  follower,
  controlsRef,
  ...props
}: RowsProps & { follower: Follower; controlsRef: Ref<WindowControls> }) {
  const { slot } = useSlots();
  const { density = 'comfortable' } = useSettings();
  const chat = useOptionalChat();
  const { render, code } = useRenderer(props.children);
  const [outline] = useState(createOutline);
  const skipsTokens = !props.messages && isOwnRenderer(render);
  const provided = useOptionalChatSelector(
    ({ getState }) => props.messages ?? (skipsTokens ? outline(getState().messages) : getState().messages),
  );
  const all = provided ?? props.messages ?? NONE;
  const providedEarlier = useOptionalChatSelector(({ getState }) => !props.messages && getState().hasEarlier);
  const messages = useMemo(
    () => (all.some(({ hidden }) => hidden) ? all.filter(({ hidden }) => !hidden) : all),
    [all],
  );
  const { start, end, controls } = useWindow(messages, follower);
  useImperativeHandle(controlsRef, () => controls, [controls]);

  const lastRow = useRef<HTMLDivElement>(null);
  const lastIndex = messages.length - 1;
  const newest = messages[lastIndex];
  const typing = Boolean(props.typing) && newest?.status !== 'streaming';
  const hasMoreAbove = start > 0 || Boolean(props.hasEarlier ?? providedEarlier);
  const showEarlier =
    start > 0
      ? controls.showEarlier
      : async () => {
          await (props.onLoadEarlier ?? chat?.loadEarlier)?.();
        };

  return (
    <LiveTextContext.Provider value={skipsTokens ? chat : undefined}>
      {hasMoreAbove ? (
        <MoreButton edge="start" neighbour={`${start} ${keyAt(messages, start)}`} onMore={showEarlier} />
      ) : (
        props.before
      )}
      {!newest && props.empty !== false && !typing && !hasMoreAbove && <EmptyState>{props.empty}</EmptyState>}
      {/* Without a key, the embed's Preact would take `before` for these, and remount them. */}
      <Fragment key="rows">
        {messages.slice(start, end).map((message, offset) => {
          const isLast = start + offset === lastIndex;
          return (
            <Row
              key={keyAt(messages, start + offset)}
              {...{ message, isLast, render }}
              className={ROW_GAPS[density]}
              rowRef={isLast ? lastRow : undefined}
            />
          );
        })}
      </Fragment>
      {end <= lastIndex && <MoreButton edge="end" neighbour={end} onMore={controls.showLater} />}
      {typing && end > lastIndex && (
        <div {...part('cf:flex cf:pb-6')}>
          <div {...slot('assistantBubble', bubbleStyles({ role: 'assistant', density }))}>
            <TypingDots />
          </div>
        </div>
      )}
      {/* Plain text has no buttons, so a reply that waits for an answer needs the real view. */}
      {newest && <LoadNotice views={[code]} className="cf:pb-4" />}
      <Announcer
        message={newest}
        messageKey={newest && keyAt(messages, lastIndex)}
        thread={messages.length > 1 ? keyAt(messages, 0) : undefined}
        typing={typing}
        findRow={() => lastRow.current ?? undefined}
      />
    </LiveTextContext.Provider>
  );
}
