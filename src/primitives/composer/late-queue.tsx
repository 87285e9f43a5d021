'use client';
import { IsDefaultContext, useIsPlaced } from '../../internal/hooks/use-place';
import { lazyModule } from '../../internal/late-loading/lazy-module';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { useLazy } from '../../internal/late-loading/use-lazy';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import type { SlotProps } from '../../react/styling/use-slots';

const queueCode = lazyModule(
  'the view of the message queue',
  'MessageQueue',
  () => import('../message-queue/message-queue'),
);

/** Fetches `MessageQueue` for a chat that queues, unless the app has placed its own. Messages wait and go without it. */
export function LateQueue(props: SlotProps) {
  const isWanted = useOptionalChatSelector(
    ({ getOptions, getState }) => getOptions().whileBusy === 'queue' || getState().queue.length > 0,
  );
  const isPlaced = useIsPlaced(useOptionalChat()?.internals, 'queue');
  const code = useLazy(queueCode, !isPlaced && Boolean(isWanted));
  if (isPlaced) return null;
  return (
    <IsDefaultContext.Provider value>
      {code.loaded ? <code.loaded.MessageQueue {...props} /> : <LoadNotice views={[code]} {...props} />}
    </IsDefaultContext.Provider>
  );
}
