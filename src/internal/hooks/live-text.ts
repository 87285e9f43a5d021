'use client';
// A token changes one text. Drawing it without its row and its list saves about a third of a frame's script.
import { createContext, useContext, useMemo, useReducer } from 'react';
import { flushSync } from 'react-dom';
import type { Message, Part } from '../../core/message';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useLayoutEffect } from './use-layout-effect';

const hasText = (part?: Part) =>
  (part?.type === 'text' || part?.type === 'reasoning') && /\S/.test(part.text);

/** A text goes on growing after the sources that it has cited. */
export const lastWrittenIndex = (parts: readonly Part[]) =>
  parts.findLastIndex(({ type }) => type !== 'source');

function differsOnlyInLastText(old: Message, now: Message): boolean {
  const last = lastWrittenIndex(now.parts);
  const keys = Object.keys({ ...old, ...now }) as (keyof Message)[];
  return (
    now.status === 'streaming' &&
    keys.every((key) => key === 'content' || key === 'parts' || old[key] === now[key]) &&
    old.parts.length === now.parts.length &&
    old.parts.every((part, index) => part === now.parts[index] || index === last) &&
    old.parts[last]?.type === now.parts[last]?.type &&
    hasText(old.parts[last])
  );
}

/** Maps each message and part of `outline` that has grown to what it is now. Nothing if more than text has changed. */
function findGrowth(outline: readonly Message[], messages: readonly Message[]) {
  if (outline.length !== messages.length) return undefined;
  const growth = new Map<unknown, unknown>();
  const onlyGrew = messages.every((now, index) => {
    const old = outline[index] as Message;
    if (old === now) return true;
    const last = lastWrittenIndex(now.parts);
    growth.set(old, now).set(old.parts[last], now.parts[last]);
    return differsOnlyInLastText(old, now);
  });
  return onlyGrew ? growth : undefined;
}

function createLiveText() {
  const listeners = new Set<() => void>();
  let seen: readonly Message[] = [];
  let outline = seen;
  let growth: Map<unknown, unknown> | undefined;
  let published = growth;

  /** Keeps returning one list for as long as only a reply's last text changes. */
  function outlineOf(messages: readonly Message[]) {
    if (messages === seen) return outline;
    seen = messages;
    growth = findGrowth(outline, messages);
    if (!growth) outline = messages;
    return outline;
  }

  return {
    outlineOf,
    read: <T>(value: T) => (growth?.get(value) as T | undefined) ?? value,
    publish(messages: readonly Message[], flush: (redraw: () => void) => void) {
      outlineOf(messages);
      if (!growth?.size || growth === published) return;
      published = growth;
      flush(() => listeners.forEach((listener) => listener()));
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export const LiveTextContext = createContext<ReturnType<typeof createLiveText> | undefined>(undefined);

/** The chat's messages, which a token leaves as they are, and the value for `LiveTextContext`. */
export function useOutline(isWanted: boolean) {
  const provided = useOptionalChat();
  const chat = isWanted ? provided : undefined;
  const liveText = useMemo(() => chat && createLiveText(), [chat]);
  const outline = useOptionalChatSelector(({ getState }) => liveText?.outlineOf(getState().messages));
  useLayoutEffect(() => {
    if (!chat || !liveText) return;
    // The text may have grown while the list was hidden. An effect may not call flushSync.
    liveText.publish(chat.getState().messages, (redraw) => redraw());
    return chat.subscribe(() => liveText.publish(chat.getState().messages, flushSync));
  }, [chat, liveText]);
  return { outline, liveText };
}

/** A message or part of the outline, as it is now. Any other, such as one that a host rewrote, comes back as it is. */
export function useLive<T>(value: T, isStreaming: boolean): T {
  const source = useContext(LiveTextContext);
  const liveText = isStreaming ? source : undefined;
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  // Not useSyncExternalStore, which would add a task for its effects to every frame.
  useLayoutEffect(() => liveText?.subscribe(redraw), [liveText]);
  return liveText ? liveText.read(value) : value;
}
