import type { MessageInput } from '../../core/message';

/** Rows drawn at once when a thread opens, and added for each step of scrolling. */
const PAGE = 12;
/** The most rows drawn at a time. A thread of up to this many is drawn whole, so that the browser can search it. */
export const MAX_ROWS = 200;

export type Key = string | number;

/** The first and last messages that are drawn, by key, so that prepending moves neither. No `last` means the newest. */
export interface WindowEdges {
  first?: Key;
  last?: Key;
}

export interface Range {
  start: number;
  end: number;
}

export interface WindowControls {
  showEarlier: () => void;
  showLater: () => void;
  jumpToEnd: () => void;
  jumpToStart: () => void;
  /** Says whether the message was found. */
  jumpToMessage: (id: string) => boolean;
}

export const keyAt = (messages: readonly MessageInput[], index: number): Key => messages[index]?.id ?? index;

export function indexOf(messages: readonly MessageInput[], key: Key | undefined): number {
  if (typeof key === 'string') return messages.findLastIndex(({ id }) => id === key);
  return key !== undefined && key < messages.length && keyAt(messages, key) === key ? key : -1;
}

export const newestPage = (length: number): Range => ({ start: Math.max(0, length - PAGE), end: length });

/** A range with the message at `index` in it. */
export const around = (index: number, length: number): Range => ({
  start: Math.max(0, index - PAGE),
  end: Math.min(length, index + PAGE),
});

/** The range that `edges` stand for, or nothing when their messages are gone. */
export function locate(messages: readonly MessageInput[], { first, last }: WindowEdges): Range | undefined {
  const start = indexOf(messages, first);
  if (start < 0) return undefined;
  const lastIndex = indexOf(messages, last);
  if (last === undefined) return { start, end: messages.length };
  return { start, end: lastIndex < start ? Math.min(messages.length, start + MAX_ROWS) : lastIndex + 1 };
}

export const edgesOf = (messages: readonly MessageInput[], { start, end }: Range): WindowEdges => ({
  first: messages.length ? keyAt(messages, start) : undefined,
  last: end < messages.length ? keyAt(messages, end - 1) : undefined,
});

export function withEarlier({ start, end }: Range): Range {
  const earlier = Math.max(0, start - PAGE);
  return { start: earlier, end: Math.min(end, earlier + MAX_ROWS) };
}

export function withLater({ start, end }: Range, length: number): Range {
  const later = Math.min(length, end + PAGE);
  return { start: Math.max(start, later - MAX_ROWS), end: later };
}
