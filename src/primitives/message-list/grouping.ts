import type { MessageInput } from '../../core/message';
import type { GroupPosition } from '../../react/provider/message-context';

/** A longer silence starts a new group. */
const GROUP_GAP_MS = 5 * 60_000;

const dayOf = (time: number) => new Date(time).toDateString();

function isOneRun(a: MessageInput | undefined, b: MessageInput | undefined, knowsDays: boolean): boolean {
  if (!a || !b || a.role !== b.role || a.role === 'system') return false;
  if (!(['name', 'avatar'] as const).every((key) => a.author?.[key] === b.author?.[key])) return false;
  if (Boolean(a.author?.human) !== Boolean(b.author?.human)) return false;
  if (a.createdAt === undefined || b.createdAt === undefined) return true;
  if (Math.abs(b.createdAt - a.createdAt) > GROUP_GAP_MS) return false;
  return !knowsDays || dayOf(a.createdAt) === dayOf(b.createdAt);
}

/** `knowsDays` is false where the reader's time zone is unknown, as on a server. */
export function groupAt(messages: readonly MessageInput[], index: number, knowsDays: boolean): GroupPosition {
  const joinsAbove = isOneRun(messages[index - 1], messages[index], knowsDays);
  const joinsBelow = isOneRun(messages[index], messages[index + 1], knowsDays);
  if (joinsAbove) return joinsBelow ? 'middle' : 'last';
  return joinsBelow ? 'first' : 'only';
}

/** The message's time, if it is the first of its day. Messages with no time are passed over. */
export function dayStartAt(messages: readonly MessageInput[], index: number): number | undefined {
  const time = messages[index]?.createdAt;
  if (time === undefined) return undefined;
  let earlier: number | undefined;
  while (earlier === undefined && index > 0) earlier = messages[--index]?.createdAt;
  return earlier === undefined || dayOf(earlier) !== dayOf(time) ? time : undefined;
}

/** The indexes of the messages whose receipts say something new: the last one read, and the last one delivered after it. */
export function newestReceipts(messages: readonly MessageInput[]): number[] {
  const newest = messages.findLastIndex(({ receipt }) => receipt);
  return newest < 0 ? [] : [newest, messages.findLastIndex(({ receipt }) => receipt === 'read')];
}
