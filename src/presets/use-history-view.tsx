'use client';
import { History, MessageCircle } from 'lucide-react';
import { useContext, useRef, useState } from 'react';
import { IconButton } from '../primitives/icon-button';
import { ThreadsContext } from '../react/provider/threads-context';
import { useChatSelector } from '../react/hooks/use-chat';
import { useLabels } from '../react/hooks/use-labels';
import { useThreadListCode } from './extras';

/** For a preset that is too narrow for both: a header button that swaps the conversation for the list of threads. */
export function useHistoryView() {
  const t = useLabels();
  const isGated = useChatSelector(({ gate }) => gate !== undefined);
  const { hasHistory = false, isLoading } = useContext(ThreadsContext) ?? {};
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
        label={t(isShown ? 'historyBack' : 'history')}
        onClick={() => setShown(!isShown)}
      >
        {isShown ? <MessageCircle aria-hidden data-confab="" /> : <History aria-hidden data-confab="" />}
      </IconButton>
    ),
    list: isShown ? <ThreadList onOpen={back} newButton={false} /> : undefined,
    hide: () => setShown(false),
  };
}
