'use client';
import { useEffect, useState } from 'react';
import { warn } from '../../core/dev';
import type { MessageInput } from '../../core/message';
import { useLatest } from '../../internal/hooks/use-latest';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import type { Follower } from './follower';
import { useListContext } from './list-context';
import type { Place } from './scrolling/list-state';
import { lengthMark } from './thread-change';
import {
  around,
  edgesOf,
  indexOf,
  locate,
  MAX_ROWS,
  newestPage,
  withEarlier,
  withLater,
  type Key,
  type Range,
  type WindowControls,
} from './window';
import { advance, openThread } from './window-state';

function whenIdle(work: () => void): () => void {
  if (typeof requestIdleCallback === 'undefined') {
    const timer = setTimeout(work, 16);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(work, { timeout: 200 });
  return () => cancelIdleCallback(request);
}

/** Picks the messages to draw: a stretch of the thread that moves with the reader. */
export function useWindow(messages: readonly MessageInput[], follower: Follower, isAutomaticTurn: boolean) {
  const { length } = messages;
  const { mode } = useListContext('MessageListRows');
  const [stored, setState] = useState(() => openThread(messages, mode));
  const state = advance(stored, messages, mode, follower.needsEnd(), isAutomaticTurn);
  if (state !== stored) setState(state);
  const range = locate(messages, state) ?? newestPage(length);

  const latest = useLatest({ messages, range });
  const [controls] = useState((): WindowControls => {
    function show(pick: (range: Range, length: number) => Range) {
      const { messages, range } = latest.current;
      setState((now) => ({ ...now, ...edgesOf(messages, pick(range, messages.length)) }));
    }
    /** There is nothing to scroll through on the way to a message that is not drawn, so that jump is instant. */
    function jumpTo(to: Place, index: number, message?: Key) {
      const { start, end } = latest.current.range;
      const isSmooth = index >= start && index < end;
      if (!isSmooth) show((_, length) => around(index, length));
      setState((now) => ({ ...now, jump: { to, isSmooth }, message, opened: undefined }));
    }
    return {
      showEarlier: () => show(withEarlier),
      showLater: () => show(withLater),
      jumpToEnd: () => jumpTo('end', latest.current.messages.length - 1),
      jumpToStart: () => jumpTo('start', 0),
      jumpToMessage(id: string) {
        const index = latest.current.messages.findIndex((message) => message.id === id);
        if (index >= 0) jumpTo('message', index, id);
        else warn(`scrollToMessage: the list shows no message with the id "${id}". Load its page first.`);
        return index >= 0;
      },
    };
  });

  const rowOf = (key: Key | undefined) => {
    const index = indexOf(messages, key);
    return index >= range.start && index < range.end ? index - range.start : undefined;
  };
  const { jump } = state;
  const hasEnd = range.end === length;
  const isAsOpened =
    mode !== 'follow' && state.threadEnd.status !== 'streaming' && state.opened === lengthMark(messages);
  const question = mode === 'turn' ? rowOf(state.question) : undefined;
  const message = rowOf(state.message);
  useLayoutEffect(
    () => follower.rowsChanged({ hasEnd, isAsOpened, question, message, jump }),
    [follower, hasEnd, isAsOpened, question, message, jump, state.first, state.last],
  );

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

export type { WindowControls };
