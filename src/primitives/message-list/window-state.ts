import type { MessageInput } from '../../core/message';
import type { ScrollMode } from '../../react/provider/settings';
import type { Jump } from './scrolling/list-state';
import {
  endOf,
  isAnswering,
  isOtherTurn,
  isSameEnd,
  isSent,
  lengthMark,
  type ThreadEnd,
} from './thread-change';
import { edgesOf, indexOf, locate, MAX_ROWS, newestPage, type Key, type WindowEdges } from './window';

interface WindowState extends WindowEdges {
  threadEnd: ThreadEnd;
  jump?: Jump;
  /** The thread's `lengthMark` when it opened, until the next jump. */
  opened?: string;
  /** The question that has room kept under it. */
  question?: Key;
  /** The message that was asked for. */
  message?: Key;
}

/** A thread opens at its end, or at the question of a turn that is under way. */
export function openThread(messages: readonly MessageInput[], mode: ScrollMode): WindowState {
  const threadEnd = endOf(messages);
  const range = newestPage(messages.length);
  const isAtTurn =
    mode === 'turn' && isAnswering(threadEnd) && indexOf(messages, threadEnd.question) >= range.start;
  const state = { ...edgesOf(messages, range), threadEnd };
  return isAtTurn
    ? { ...state, jump: { to: 'question' }, question: threadEnd.question }
    : { ...state, jump: { to: 'end' }, opened: lengthMark(messages) };
}

/** What a change to `messages` makes of the state. It is `state` itself if there is nothing to do. */
export function advance(
  state: WindowState,
  messages: readonly MessageInput[],
  mode: ScrollMode,
  needsEnd: boolean,
  isAutomaticTurn: boolean,
): WindowState {
  const { length } = messages;
  const threadEnd = endOf(messages);
  const hasSent = isSent(state.threadEnd, threadEnd);
  const isFirstSent = hasSent && state.first === undefined && indexOf(messages, threadEnd.question) === 0;
  const range = isFirstSent ? newestPage(length) : locate(messages, state);
  if (!range) return length > 0 || state.first !== undefined ? openThread(messages, mode) : state;

  const isOverfull = range.end - range.start > MAX_ROWS;
  const startsTurn = mode === 'turn' && (hasSent || isOtherTurn(state.threadEnd, threadEnd, messages));
  // A message that goes from the queue must not take a reader from their line.
  const mayJump = needsEnd || !isAutomaticTurn;
  if (mayJump && (startsTurn || (mode === 'follow' && hasSent))) {
    const isDrawn = range.end === length && !isOverfull;
    const edges = edgesOf(messages, isDrawn ? range : newestPage(length));
    const jump: Jump = startsTurn ? { to: 'question', isSmooth: isDrawn } : { to: 'end' };
    return { ...edges, threadEnd, jump, question: threadEnd.question };
  }
  if (!isOverfull && isSameEnd(state.threadEnd, threadEnd)) return state;
  const start = needsEnd ? Math.max(range.start, range.end - MAX_ROWS) : range.start;
  return { ...state, ...edgesOf(messages, { start, end: Math.min(range.end, start + MAX_ROWS) }), threadEnd };
}
