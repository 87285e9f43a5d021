// A reply's text for use outside the chat: on the clipboard, in an export, or aloud.
import type { MessageInput, SourcePart, TextPart } from '../message';
import { partsOf } from '../to-message';
import { citationsOf, findMarks, replaceMarks } from './find-marks';
import { joinText } from './join-text';
import { createRangeFinder, findLiteralRanges } from './literal-ranges';
import { findNumberMarkers } from './number-markers';
import { withoutOpenMarker } from './raw-markers';
import { findSource, resolve, sourcesOf, type Cited } from './references';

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

/** A message's text with no citation in it, whether a number or a provider's marker. It is still Markdown. */
export function textWithoutCitations(message: MessageInput): string {
  if (message.label) return message.label;
  const part = joinText(partsOf(message));
  if (message.role !== 'assistant' || message.author?.human) return part.text;
  const sources = sourcesOf(message);
  const whole = withoutOpenMarker(part.text, false);
  const marks = findMarks(whole, citationsOf(part), (id) => findSource(sources, [id]) >= 0);
  const text = replaceMarks(whole, marks, () => '');
  const numbers = findWrittenNumbers(text, sources.length).map(({ start, text: { length } }) => ({
    start,
    end: start + length,
    references: [],
  }));
  return replaceMarks(text, numbers, () => '');
}
