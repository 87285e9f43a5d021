// Providers word their refusals in many ways, and seldom say what in a history they refuse. It is found by
// sending the history again without it.
import type { ChatError } from '../../../core/errors';
import type { FileNote } from '../../../core/files/file-note';
import type { Message } from '../../../core/message';
import { wordingOf } from '../../transport/http/errors';
import { earlierExchanges, shownIds } from '../omit';
import type { Turn } from './prompt';

/** The most files that are each tried alone. */
const MAX_SINGLES = 4;

const namesFile = ({ cause }: ChatError) =>
  /image|multi-?modal|\b(pdf|file|document|media|vision)/i.test(wordingOf(cause));

/** Whether the model refused what the request holds. Some say so with a 404 or a 500, or inside a 200. */
export function isRefusal(error: ChatError): boolean {
  const wording = wordingOf(error.cause);
  if (error.code !== 'server') return /was flagged/.test(wording);
  const isInvalid = /^400 |invalid_(request|prompt)|tool.call.id/i.test(wording);
  return [400, 415, 422].includes(error.status ?? 0) || isInvalid || namesFile(error);
}

/** Leaves out the lists that are empty, or that an earlier one equals. */
const distinct = <Item>(lists: Item[][]) => [
  ...new Map(lists.filter((list) => list.length).map((list) => [JSON.stringify(list), list])).values(),
];

/** The images and PDFs to try without, fewest first. Those of the latest question are the likeliest cause. */
export function suspectFiles(turns: readonly Turn[], error: ChatError): FileNote[][] {
  const byTurn = turns
    .filter((turn) => turn.role === 'user')
    .map(({ media }) => media.map(({ key, name }): FileNote => ({ key, name, reason: 'refused' })));
  const all = byTurn.flat();
  if (!namesFile(error)) return distinct([all]);
  const latest = byTurn.pop() ?? [];
  const singles = all.length <= MAX_SINGLES ? all : latest.length <= MAX_SINGLES ? latest : [];
  return distinct([...singles.map((file) => [file]).reverse(), latest, byTurn.flat(), all]);
}

const hasFailed = (exchange: readonly Message[]) =>
  (exchange.findLast(({ role }) => role === 'assistant')?.status ?? 'error') === 'error';

/**
 * The messages to try without, fewest first: the turns that have just failed, then also the reply before
 * them, then all. After a turn that went well there are none, so the user sees a refusal of their question.
 */
export function suspectMessages(messages: readonly Message[]): string[][] {
  const exchanges = earlierExchanges(messages);
  const firstFailed = exchanges.findLastIndex((exchange) => !hasFailed(exchange)) + 1;
  if (firstFailed === exchanges.length) return [];
  return distinct(
    [firstFailed, Math.max(0, firstFailed - 1), 0].map((from) => shownIds(exchanges.slice(from))),
  );
}
