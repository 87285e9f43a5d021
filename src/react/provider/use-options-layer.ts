'use client';
import { useRef } from 'react';
import type { ChatHandle, ChatOptions, OptionsLayer } from '../../core/chat/types';
import { useLatest } from '../../internal/hooks/use-latest';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';

/** Lays `options` over those of `chat` for as long as the component is mounted. */
export function useOptionsLayer<T>(chat: ChatHandle<T> | undefined, options: ChatOptions<T>): void {
  const latest = useLatest(options);
  const layer = useRef<OptionsLayer<T> | undefined>(undefined);
  useLayoutEffect(() => layer.current?.update(options));
  useLayoutEffect(() => {
    const added = chat?.addOptions(latest.current);
    layer.current = added;
    return () => {
      layer.current = undefined;
      added?.remove();
    };
  }, [chat, latest]);
}
