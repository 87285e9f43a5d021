'use client';
import { Fragment, useEffect, useImperativeHandle, useMemo, useState, type ReactNode, type Ref } from 'react';
import type { Author, MessageInput } from '../../core/message';
import { useIsHydrated, useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { LiveTextContext, useOutline } from '../../internal/hooks/live-text';
import { useSettings } from '../../react/provider/settings';
import { lazyModule } from '../../internal/late-loading/lazy-module';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { useLazy } from '../../internal/late-loading/use-lazy';
import { part } from '../../react/styling/use-slots';
import { Announcer } from './announcer';
import { DayDivider } from './day-divider';
import { EmptyState } from './empty-state';
import type { Follower } from './follower';
import { dayStartAt, groupAt, newestReceipts } from './grouping';
import { MoreButton } from './more-button';
import { PlainMessage } from './plain-message';
import { Row, type RenderMessage } from './row';
import { TypingBubble, TypingNotice } from './typing-notice';
import { usePrinting } from './use-printing';
import { useWindow, type WindowControls } from './use-window';
import { keyAt } from './window';

export interface RowsProps {
  /** Under a provider it is the chat's. Give each an `id` if you will ever prepend. */
  messages?: readonly MessageInput[];
  /** Draws one message. Without it, `ChatMessage` is fetched and used. */
  children?: RenderMessage;
  /** The people who are typing; under a provider, the chat's. `true` shows the dots of a reply, and `false` nothing. */
  typing?: boolean | readonly Author[];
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
const NOBODY: readonly Author[] = [];

/** How long rows stay unseen for `ChatMessage`, so that plain text does not flash on a fast network. */
const DEFAULT_ROW_WAIT_MS = 500;

export const defaultRowCode = lazyModule(
  'the default view of a message',
  'renderDefault',
  () => import('./default-row'),
);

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

/** The list's content. It subscribes by itself, so that the scroll area is left alone. A token re-renders neither. */
export function Rows({
  follower,
  controlsRef,
  ...props
}: RowsProps & { follower: Follower; controlsRef: Ref<WindowControls> }) {
  const { groupMessages, dayDividers } = useSettings();
  // Only the reader's browser knows where their days begin.
  const knowsDays = useIsHydrated();
  const chat = useOptionalChat();
  const { render, code } = useRenderer(props.children);
  const { outline, liveText } = useOutline(!props.messages);
  const all = props.messages ?? outline ?? NONE;
  const providedTyping = useOptionalChatSelector(({ getState }) => !props.messages && getState().typing);
  const providedEarlier = useOptionalChatSelector(({ getState }) => !props.messages && getState().hasEarlier);
  const messages = useMemo(
    () => (all.some(({ hidden }) => hidden) ? all.filter(({ hidden }) => !hidden) : all),
    [all],
  );
  const isAutomaticTurn = chat?.internals.queue.isAutomaticTurn() ?? false;
  const { controls, ...range } = useWindow(messages, follower, isAutomaticTurn);
  const { start, end } = usePrinting() ? { start: 0, end: messages.length } : range;
  useImperativeHandle(controlsRef, () => controls, [controls]);

  const [elements] = useState(() => new WeakMap<MessageInput, Element>());
  const receipts = useMemo(() => newestReceipts(messages), [messages]);
  const lastIndex = messages.length - 1;
  const newest = messages[lastIndex];
  const typing = props.typing ?? providedTyping;
  const people = typeof typing === 'object' ? typing : NOBODY;
  const showsDots = typeof typing !== 'object' && Boolean(typing) && newest?.status !== 'streaming';
  const isEmpty = !newest && !showsDots && !people.length;
  const hasMoreAbove = start > 0 || Boolean(props.hasEarlier ?? providedEarlier);
  const showEarlier =
    start > 0
      ? controls.showEarlier
      : async () => {
          await (props.onLoadEarlier ?? chat?.loadEarlier)?.();
        };

  return (
    <LiveTextContext.Provider value={liveText}>
      {hasMoreAbove ? (
        <MoreButton edge="start" neighbour={`${start} ${keyAt(messages, start)}`} onMore={showEarlier} />
      ) : (
        props.before
      )}
      {isEmpty && props.empty !== false && !hasMoreAbove && <EmptyState>{props.empty}</EmptyState>}
      {/* Without a key, the embed's Preact would take `before` for these, and remount them. */}
      <Fragment key="rows">
        {messages.slice(start, end).map((message, offset) => {
          const index = start + offset;
          const day = dayDividers && knowsDays ? dayStartAt(messages, index) : undefined;
          return (
            <Fragment key={keyAt(messages, index)}>
              {day !== undefined && <DayDivider date={day} />}
              <Row
                {...{ message, render, elements }}
                previous={messages[index - 1]}
                next={messages[index + 1]}
                isLast={index === lastIndex}
                group={groupMessages ? groupAt(messages, index, knowsDays) : undefined}
                isReceiptImplied={message.receipt && !receipts.includes(index)}
              />
            </Fragment>
          );
        })}
      </Fragment>
      {end <= lastIndex && <MoreButton edge="end" neighbour={end} onMore={controls.showLater} />}
      {showsDots && end > lastIndex && (
        <div {...part('cf:flex cf:pb-6')}>
          <TypingBubble />
        </div>
      )}
      {/* Plain text has no buttons, so a reply that waits for an answer needs the real view. */}
      {newest && <LoadNotice views={[code]} className="cf:pb-4" />}
      <Announcer
        messages={messages}
        elements={elements}
        typing={showsDots}
        isAutomaticTurn={isAutomaticTurn}
      />
      <TypingNotice authors={end > lastIndex ? people : NOBODY} />
    </LiveTextContext.Provider>
  );
}
