'use client';
import { lazyModule } from '../../internal/late-loading/lazy-module';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { useLazy } from '../../internal/late-loading/use-lazy';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import type { SlotProps } from '../../react/styling/use-slots';

const queueCode = lazyModule(
  'the view of the message queue',
  'MessageQueue',
  () => import('../message-queue/message-queue'),
);

/** Fetches `MessageQueue` for a chat that queues. Messages wait and go without it. */
export function LateQueue(props: SlotProps) {
  const isWanted = useOptionalChatSelector(
    ({ getOptions, getState }) => getOptions().whileBusy === 'queue' || getState().queue.length > 0,
  );
  const code = useLazy(queueCode, Boolean(isWanted));
  return code.loaded ? <code.loaded.MessageQueue {...props} /> : <LoadNotice views={[code]} {...props} />;
}
