'use client';
import { useRef, useState } from 'react';
import { HistoryButton, useChatSelector, useLazyModule, useThreadsStatus } from './confab';
import { LazyThreadList, threadListCode } from './extras';

/** For a preset that is too narrow for both: a header button that swaps the conversation for the list of threads. */
export function useHistoryView() {
  const isGated = useChatSelector(({ gate }) => gate !== undefined);
  const { hasHistory } = useThreadsStatus();
  const [isShown, setShown] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  useLazyModule(threadListCode, hasHistory);
  if (!hasHistory || isGated) return {};

  function back() {
    toggle.current?.focus();
    setShown(false);
  }

  return {
    button: <HistoryButton ref={toggle} open={isShown} onClick={() => setShown(!isShown)} />,
    list: isShown ? <LazyThreadList onOpen={back} newButton={false} /> : undefined,
    hide: () => setShown(false),
  };
}
