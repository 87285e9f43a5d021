'use client';
import { useEffect, useRef, useState, type RefCallback } from 'react';
import { useLatest } from '../internal/hooks/use-latest';
import { useStable } from '../internal/hooks/use-stable';
import type { EmbedHandle } from './handle';
import { mount } from './loader/mount';
import type { EmbedOptions } from './options/types';

export interface ChatFrameOptions extends Omit<EmbedOptions, 'sendMessage' | 'components'> {
  frameUrl: string;
}

export interface ChatFrame {
  /** For `mode: 'inline'`: the element that the chat fills. A widget needs none. */
  containerRef: RefCallback<HTMLElement>;
  /** There from the first effect on. */
  chat: EmbedHandle | undefined;
  isReady: boolean;
  isOpen: boolean;
}

/** Runs a chat in an iframe for as long as the component is mounted. New options reset nothing. */
export function useChatFrame(given: ChatFrameOptions): ChatFrame {
  const options = useStable(given);
  const latest = useLatest(options);
  const [container, setContainer] = useState<HTMLElement | null>(null);
  const [state, setState] = useState<Omit<ChatFrame, 'containerRef'>>({
    chat: undefined,
    isReady: false,
    isOpen: false,
  });
  const parent = options.mode === 'inline' ? container : 'body';

  useEffect(() => {
    if (!parent) return;
    const chat = mount(parent, latest.current);
    const note = (change: Partial<ChatFrame>) => () => setState((now) => ({ ...now, ...change }));
    note({ chat, isOpen: Boolean(latest.current.defaultOpen) })();
    chat.on('ready', note({ isReady: true }));
    chat.on('open', note({ isOpen: true }));
    chat.on('close', note({ isOpen: false }));
    return () => {
      chat.destroy();
      note({ chat: undefined, isReady: false, isOpen: false })();
    };
  }, [parent, latest]);

  const { chat } = state;
  const named = useRef<Record<string, undefined>>({});
  useEffect(() => {
    // An option that a later render leaves out is gone, as a prop would be.
    for (const name of Object.keys(options)) named.current[name] = undefined;
    chat?.setOptions({ ...named.current, ...options });
  }, [chat, options]);

  return { ...state, containerRef: setContainer };
}
