'use client';
import { forwardRef } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { wrapContent } from '../../internal/elements/wrap-content';
import { useFocusHandoff } from '../../internal/focus/focus';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { usePlace } from '../../internal/hooks/use-place';
import { useOptionalChat } from '../../react/provider/chat-context';
import { useLabels } from '../../react/hooks/use-labels';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { Announcer } from './announcer';
import { QueueContext } from './context';
import { useQueue, type MessageQueueSource } from './use-queue';

export interface MessageQueueRootProps extends PartProps<'div'>, MessageQueueSource {}

/** The box of a queue, drawn only while a message waits. It announces each change to a screen reader. */
export const MessageQueueRoot = forwardRef<HTMLDivElement, MessageQueueRootProps>(function MessageQueueRoot(
  { items, hold, onEdit, onRemove, onResume, children, ...props },
  forwardedRef,
) {
  const t = useLabels();
  const queue = useQueue({ items, hold, onEdit, onRemove, onResume });
  const chat = useOptionalChat();
  usePlace(items ? undefined : chat?.internals, 'queue');
  const ref = useMergedRef(useFocusHandoff<HTMLDivElement>(), forwardedRef);
  return (
    <QueueContext.Provider value={queue}>
      {queue.items.length > 0 && (
        <PartElement
          as="div"
          ref={ref}
          slotName="queue"
          role="group"
          aria-label={t('queue')}
          look="cf:flex cf:min-w-0 cf:animate-enter cf:flex-wrap cf:items-center cf:rounded-bubble cf:border cf:border-border cf:bg-surface-muted cf:p-1.25 cf:text-sm"
          data-state={queue.hold ? 'held' : queue.status === 'full' ? 'full' : 'waiting'}
          {...props}
        >
          {wrapContent(props.asChild, children, (content) => (
            <AppliedSettings classNames={props.classNames}>{content}</AppliedSettings>
          ))}
        </PartElement>
      )}
      <Announcer queue={queue} />
    </QueueContext.Provider>
  );
});
