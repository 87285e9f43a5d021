'use client';
import { useContext, useRef, useState } from 'react';
import { IconButton } from '../primitives/icon-button';
import { ThreadsContext, useOptionalThreadsSelector } from '../react/provider/threads-context';
import { useChatSelector } from '../react/hooks/use-chat';
import { useLabels } from '../react/hooks/use-labels';
import { part } from '../react/styling/use-slots';
import { useThreadListCode } from './extras';
import { ChatIcon, HistoryIcon } from '../internal/elements/icons';

/** For a preset that is too narrow for both: a header button that swaps the conversation for the list of threads. */
export function useHistoryView() {
  const t = useLabels();
  const isGated = useChatSelector(({ gate }) => gate !== undefined);
  const hasUnread = useOptionalThreadsSelector(({ threads }) => threads.some(({ unread }) => unread));
  // Without the list an unread thread could not be reached, nor could the user get back from it.
  const [hasHadUnread, setHadUnread] = useState(false);
  if (hasUnread && !hasHadUnread) setHadUnread(true);
  const { hasHistory = hasHadUnread, isLoading } = useContext(ThreadsContext) ?? {};
  const ThreadList = useThreadListCode(hasHistory);
  const [isShown, setShown] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  if (!ThreadList || !hasHistory || isLoading || isGated) return {};

  function back() {
    toggle.current?.focus();
    setShown(false);
  }

  return {
    button: (
      <IconButton
        ref={toggle}
        label={t(isShown ? 'historyBack' : hasUnread ? 'historyUnread' : 'history')}
        className="cf:relative"
        onClick={() => setShown(!isShown)}
      >
        {isShown ? <ChatIcon aria-hidden data-confab="" /> : <HistoryIcon aria-hidden data-confab="" />}
        {hasUnread && !isShown && (
          <span
            {...part(
              'cf:absolute cf:inset-e-1 cf:top-1 cf:size-2 cf:rounded-full cf:border-4 cf:border-primary-text',
            )}
          />
        )}
      </IconButton>
    ),
    list: isShown ? <ThreadList onOpen={back} newButton={false} /> : undefined,
    hide: () => setShown(false),
  };
}
