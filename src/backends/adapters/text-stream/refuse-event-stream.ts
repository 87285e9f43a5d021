import { guessAdapter } from '../../shared/guess-adapter';
import { parseJson } from '../../shared/json';
import { badResponse, excerpt } from '../../transport/http/errors';

const LINE_STARTS = ['data:', 'event:', 'id:', 'retry:', ':'];
const MAX_HELD_LENGTH = 16_000;
const SIGNS_NEEDED = 3;

const isEventLine = (line: string) => !line || LINE_STARTS.some((start) => line.startsWith(start));
const mayBeEventLine = (line: string) =>
  line === '\r' || isEventLine(line) || LINE_STARTS.some((start) => start.startsWith(line));
const isProtocolData = (data: string) => /^(\{"|".*"$|\[DONE\]$)/.test(data);

function eventStreamError(data: string) {
  const adapter = guessAdapter(parseJson(data));
  const fix = adapter
    ? `Use ${adapter}(), or sse() if the format is your own.`
    : 'Use sse(), with a `map` from each event to its text.';
  return badResponse(
    `textStream() reads plain text, but got server-sent events: data: ${excerpt(data)}\n${fix}`,
  );
}

/**
 * Throws if `head` starts an event stream, and otherwise returns whether it is known to be text. No one sign
 * decides: a reply may begin with "data:", and servers label plain text as events to get past a proxy's buffer.
 * The signs are that label, each `data:` line, JSON in one, and nothing else up to a closing blank line or the limit.
 */
function checkHead(head: string, isLabelled: boolean, hasEnded = false): boolean {
  const lines = head.split(/\r?\n/);
  const isFull = head.length > MAX_HELD_LENGTH;
  const unfinished = isFull ? '' : (lines.pop() ?? '');
  const firstText = lines.findIndex((line) => !isEventLine(line));
  const hasText = firstText >= 0 || !mayBeEventLine(unfinished);
  const data = lines
    .slice(0, firstText >= 0 ? firstText : undefined)
    .filter((line) => line.startsWith('data:'))
    .map((line) => line.slice('data:'.length).trim());
  const hasOnlyEvents = !hasText && (isFull || (hasEnded && /\n\r?\n$/.test(head)));
  const signs = data.length + [isLabelled, data.some(isProtocolData), hasOnlyEvents].filter(Boolean).length;
  if (signs >= SIGNS_NEEDED) throw eventStreamError(data.find(Boolean) ?? '');
  return hasText || isFull;
}

/** Holds back a reply that begins as an event stream does, until it is clear which of the two it is. */
export async function* refuseEventStream(
  pieces: AsyncIterable<string>,
  isLabelled: () => boolean,
): AsyncGenerator<string> {
  let head = '';
  let isText = false;
  try {
    for await (const piece of pieces) {
      if (isText) {
        yield piece;
        continue;
      }
      head += piece;
      isText = checkHead(head, isLabelled());
      if (isText) yield head;
    }
  } finally {
    // This also runs when the connection breaks, which must not lose the text that was held.
    if (head && !isText) {
      checkHead(head, isLabelled(), true);
      yield head;
    }
  }
}
