'use client';
import { memo, useMemo, type ReactNode } from 'react';
import type { MessageInput } from '../../core/message';
import { HostRow } from '../../internal/elements/host-row';
import { PartBoundary } from '../../internal/elements/part-boundary';
import { useLive } from '../../internal/hooks/live-text';
import { groupGoesOn, MessageContext, type MessageContextValue } from '../../react/provider/message-context';
import { useSettings } from '../../react/provider/settings';
import { part } from '../../react/styling/use-slots';
import { isSameNode } from './same-node';

export type RenderMessage = (message: MessageInput, state: { isLast: boolean }) => ReactNode;

const GAPS = {
  comfortable: 'cf:pb-1 cf:outline-none',
  compact: 'cf:outline-none',
  tight: 'cf:pb-1.5 cf:outline-none',
  grouped: 'cf:pb-0.5 cf:outline-none',
};

interface ViewProps {
  message: MessageInput;
  isLast: boolean;
  render: RenderMessage;
}

/** Calls `render` as its own body, so that it may use hooks. A token that changes nothing in the result stops here. */
function Result({ message, live, isLast, render }: ViewProps & { live: MessageInput }) {
  const node = render(live, { isLast });
  // Only a cache. A new function empties it, since a host's new render must reach its rows.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const cache = useMemo<{ node?: ReactNode; row?: ReactNode }>(() => ({}), [render, message]);
  if (!cache.row || !isSameNode(cache.node, node))
    Object.assign(cache, { node, row: <HostRow resetKey={message}>{node}</HostRow> });
  return <>{cache.row}</>;
}

const View = memo(function View(props: ViewProps) {
  const live = useLive(props.message, props.message.status === 'streaming');
  return (
    <PartBoundary resetKey={live}>
      <Result {...props} live={live} />
    </PartBoundary>
  );
});

interface RowProps extends MessageContextValue {
  render: RenderMessage;
  /** Where the row leaves its element, under its message. */
  elements: WeakMap<MessageInput, Element>;
}

/** One message of a list. It gives the message to `useMessage()`, and the growing message to `render`. */
export const Row = memo(function Row({ render, elements, ...given }: RowProps) {
  const { message, previous, next, isLast, group, isReceiptImplied } = given;
  const { density = 'comfortable' } = useSettings();
  const state = useMemo(
    () => ({ message, previous, next, isLast, group, isReceiptImplied }),
    [message, previous, next, isLast, group, isReceiptImplied],
  );
  return (
    <div
      ref={(element) => void (element ? elements.set(message, element) : elements.delete(message))}
      data-confab-row={message.role}
      {...part(GAPS[groupGoesOn(group) ? 'grouped' : density])}
    >
      <MessageContext.Provider value={state}>
        <View {...{ message, isLast, render }} />
      </MessageContext.Provider>
    </div>
  );
});
