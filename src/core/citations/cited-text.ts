// A reply's text for use outside the chat: on the clipboard, or in an export.
import type { SourcePart, TextPart } from '../message';
import { citationsOf, findMarks, replaceMarks } from './find-marks';
import { createRangeFinder, findLiteralRanges } from './literal-ranges';
import { findNumberMarkers } from './number-markers';
import { withoutOpenMarker } from './raw-markers';
import { findSource, resolve, type Cited } from './references';

/** A text with `[1]` for each raw marker and citation that has a source, and the sources that those cite. */
export function withNumbers(part: TextPart, sources: readonly SourcePart[]) {
  const text = withoutOpenMarker(part.text, false);
  const marks = findMarks(text, citationsOf(part), (id) => findSource(sources, [id]) >= 0);
  const cited: Cited[] = [];
  const numbered = replaceMarks(text, marks, ({ references, end }) => {
    const found = resolve(references, sources);
    cited.push(...found);
    // A parenthesis straight after it would make it a link.
    return found.map(({ number }) => `[${number}]`).join('') + (found.length && text[end] === '(' ? ' ' : '');
  });
  return { text: numbered, cited };
}

/** The numbers in some Markdown that cite one of `count` sources. */
export function findWrittenNumbers(markdown: string, count: number) {
  const rangeAt = createRangeFinder(findLiteralRanges(markdown));
  return findNumberMarkers(markdown).filter(
    ({ start, numbers }) => !rangeAt(start + 1) && numbers.every((number) => number <= count),
  );
}
