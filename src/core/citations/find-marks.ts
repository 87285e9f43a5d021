import type { TextCitation, TextPart } from '../message';
import { createRangeFinder, findLiteralRanges, type LiteralRange } from './literal-ranges';
import { RAW_MARKER, referencesIn } from './raw-markers';
import type { Reference } from './references';

/** A mark that takes the place of the text from `start` to `end`, which may be empty. */
export interface Mark {
  start: number;
  end: number;
  references: Reference[];
  /** What must come before it, to keep it out of a bare address or a closing fence. */
  gap?: string;
}

/** What OpenAI writes where it cites, `([example.com](https://…))`, and what xAI does, `[[1]](https://…)`. */
const LINK_MARKER =
  /\((?:\[[^[\]\s]+\]\((?:[^()\s]|\([^()\s]*\))+\)(?:, )?)+\)|\[\[\d+\]\]\((?:[^()\s]|\([^()\s]*\))+\)/g;
const ADDRESS = /\]\(((?:[^()\s]|\([^()\s]*\))+)\)/g;
/** The start of a line that has only Markdown's own marks so far. A mark there would change their meaning. */
const BARE_LINE = /\n(?:[ \t>#*+=_|:-]|\d+[.)])*$/;
const LONGEST_BARE_LINE = 200;

/** A stored or pushed message has not been checked. */
export const citationsOf = ({ citations }: TextPart): readonly TextCitation[] =>
  Array.isArray(citations)
    ? (citations as (TextCitation | null)[]).filter(
        (each): each is TextCitation => typeof each?.sourceId === 'string' && each.offset >= 0,
      )
    : [];

/** The nearest offset at which a mark leaves the Markdown around it as it is. */
function safeOffset(text: string, offset: number): number {
  let at = Math.min(Math.floor(offset), text.length);
  // Before the first character, it would undo a heading or a list.
  if (!at) at = text.search(/\n|$/);
  while (/^(?:([*_~])\1|[^][\udc00-\udfff])$/.test(text.slice(at - 1, at + 1))) at++;
  for (;;) {
    while (/[\s|\\]/.test(text.charAt(at - 1))) at--;
    const bare = BARE_LINE.exec(text.slice(Math.max(0, at - LONGEST_BARE_LINE), at));
    if (!bare) return at;
    at -= bare[0].length;
  }
}

const toReference = ({ sourceId, excerpt }: TextCitation): Reference => ({
  names: [sourceId],
  excerpt: typeof excerpt === 'string' ? excerpt : undefined,
});

/** A link gives way to a mark only if the provider says that it is a citation, and its source is listed. */
function linkMarks(text: string, citations: readonly TextCitation[], isListed: (id: string) => boolean) {
  if (!citations.length) return [];
  return [...text.matchAll(LINK_MARKER)].flatMap(({ 0: marker, index: start }): Mark[] => {
    const end = start + marker.length;
    const inside = citations.filter(({ offset }) => offset > start && offset <= end);
    const isCited = ([, url]: string[]) => inside.some(({ sourceId }) => sourceId === url) && isListed(url!);
    return [...marker.matchAll(ADDRESS)].every(isCited) ? [{ start, end, references: [] }] : [];
  });
}

/** Moves a mark out of `range`, or drops it. A marker in code is the code's own text. */
function outside(mark: Mark, range: LiteralRange | undefined): Mark[] {
  if (!range) return [mark];
  const { kind, end, indent } = range;
  const gap = kind === 'address' ? ' ' : kind === 'block' ? `\n${indent}` : '';
  const moved = { ...mark, start: end, end, gap };
  if (mark.start === end) return kind === 'block' && indent === undefined ? [] : [{ ...mark, gap }];
  if (mark.end === mark.start) return kind === 'block' && indent === undefined ? [] : [moved];
  return kind === 'block' || kind === 'code' ? [] : [{ ...mark, references: [] }, moved];
}

const byStart = (one: Mark, other: Mark) => one.start - other.start;

/** The marks that a text's raw markers and its citations ask for, in order. Those that touch become one. */
export function findMarks(
  text: string,
  citations: readonly TextCitation[],
  isListed: (sourceId: string) => boolean,
): Mark[] {
  const raw = Array.from(text.matchAll(RAW_MARKER), ({ 0: marker, index }) => ({
    start: index,
    end: index + marker.length,
    references: referencesIn(marker),
  }));
  const placed = citations.map((citation) => {
    const at = safeOffset(text, citation.offset);
    return { start: at, end: at, references: [toReference(citation)] };
  });
  const found = [...raw, ...linkMarks(text, citations, isListed), ...placed].sort(byStart);
  if (!found.length) return found;

  const rangeAt = createRangeFinder(findLiteralRanges(text));
  const marks: Mark[] = [];
  for (const mark of found.flatMap((each) => outside(each, rangeAt(each.start))).sort(byStart)) {
    const last = marks.at(-1);
    if (!last || mark.start > last.end) marks.push(mark);
    else {
      last.end = Math.max(last.end, mark.end);
      last.references.push(...mark.references);
    }
  }
  return marks;
}

/** The text with each mark as `write` gives it. One that is written as nothing takes the space before it along. */
export function replaceMarks(text: string, marks: readonly Mark[], write: (mark: Mark) => string): string {
  let [result, at] = ['', 0];
  for (const mark of marks) {
    const written = write(mark);
    const before = text.slice(at, mark.start);
    const closesUp = !written && !/[\p{L}\d]/u.test(text.charAt(mark.end));
    result += closesUp ? before.replace(/(?<=[^\s*+>-]) $/, '') : before;
    if (written) result += (mark.gap ?? '') + written;
    at = mark.end;
  }
  return result + text.slice(at);
}
