'use client';
import { useEffect, useState } from 'react';
import type { MessageInput } from '../../core/message';
import { useLatest } from '../../internal/hooks/use-latest';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import type { Follower } from './follower';
import {
  edgesOf,
  keyAt,
  locate,
  MAX_ROWS,
  newestPage,
  PAGE,
  withEarlier,
  withLater,
  type Range,
  type WindowEdges,
} from './window';

interface WindowState extends WindowEdges {
  /** The newest user message. */
  sent?: string | number;
  /** A new object for each jump. */
  jump?: { to: 'start' | 'end' };
}

function whenIdle(work: () => void): () => void {
  if (typeof requestIdleCallback === 'undefined') {
    const timer = setTimeout(work, 16);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(work, { timeout: 200 });
  return () => cancelIdleCallback(request);
}

/** Picks the messages to draw: a stretch of the thread that moves with the reader. */
export function useWindow(messages: readonly MessageInput[], follower: Follower) {
  const { length } = messages;
  const lastSent = messages.findLastIndex(({ role }) => role === 'user');
  const sent = lastSent < 0 ? undefined : keyAt(messages, lastSent);
  const [state, setState] = useState<WindowState>(() => ({ ...edgesOf(messages, newestPage(length)), sent }));

  const located = locate(messages, state);
  let range = located ?? newestPage(length);
  // Another thread, or a message that the user has just sent, brings the reader to the end.
  const isJustSent =
    sent !== state.sent &&
    lastSent >= 0 &&
    (lastSent === length - 1 || messages[length - 1]?.status === 'streaming');
  const goesToEnd = (!located && (length > 0 || state.first !== undefined)) || isJustSent;
  const isOverfull = range.end - range.start > MAX_ROWS;
  if (goesToEnd) {
    if (range.end < length || isOverfull) range = newestPage(length);
    setState({ ...edgesOf(messages, range), sent, jump: { to: 'end' } });
  } else if (sent !== state.sent) {
    setState({ ...state, sent });
  } else if (isOverfull) {
    range = follower.isPinned()
      ? { start: range.end - MAX_ROWS, end: range.end }
      : { start: range.start, end: range.start + MAX_ROWS };
    setState({ ...state, ...edgesOf(messages, range) });
  }

  const latest = useLatest({ messages, range });
  const [controls] = useState(() => {
    const show = (pick: (range: Range, length: number) => Range, jump?: WindowState['jump']) => {
      const { messages, range } = latest.current;
      setState((now) => ({
        ...now,
        ...edgesOf(messages, pick(range, messages.length)),
        ...(jump && { jump }),
      }));
    };
    return {
      showEarlier: () => show(withEarlier),
      showLater: () => show(withLater),
      jumpToEnd: () =>
        show((range, length) => (range.end === length ? range : newestPage(length)), { to: 'end' }),
      jumpToStart: () =>
        show((range, length) => (range.start === 0 ? range : { start: 0, end: Math.min(length, PAGE) }), {
          to: 'start',
        }),
    };
  });

  const hasEnd = range.end === length;
  useLayoutEffect(() => {
    if (state.jump) follower.moveTo(state.jump.to);
  }, [follower, state.jump]);
  useLayoutEffect(() => follower.rowsChanged(hasEnd), [follower, hasEnd, state.first, state.last]);

  const fillsIn =
    length > MAX_ROWS
      ? undefined
      : range.start > 0
        ? controls.showEarlier
        : hasEnd
          ? undefined
          : controls.showLater;
  useEffect(() => fillsIn && whenIdle(fillsIn), [fillsIn, range.start, range.end]);

  return { ...range, controls };
}

export type WindowControls = ReturnType<typeof useWindow>['controls'];
