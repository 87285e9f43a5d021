import { findMarks, replaceMarks } from '../../core/citations/find-marks';
import { createRangeFinder, findLiteralRanges } from '../../core/citations/literal-ranges';
import { mayHaveRawMarker, withoutOpenMarker } from '../../core/citations/raw-markers';
import { findSource, type Reference } from '../../core/citations/references';
import type { SourcePart, TextCitation } from '../../core/message';
import { isEqual } from '../../internal/hooks/use-stable';
import { extendsText } from '../stream/source';
import { toToken } from './token';

export interface MarkedText {
  markdown: string;
  /** What each token refers to, by its index. */
  marks: readonly (readonly Reference[])[];
}

interface Input {
  text: string;
  citations: readonly TextCitation[];
  sources: readonly SourcePart[];
  streaming: boolean;
}

/** The start of a text, once it has been converted. */
type Done = MarkedText & Pick<Input, 'text' | 'citations'>;

const NOTHING: Done = { text: '', citations: [], markdown: '', marks: [] };
const END_OF_PROSE = /[\p{L}.!?。)\]】\ue201](?= *\n)/gu;

/** The end of the last line of prose. No marker spans it, and no later mark moves back past it. */
function lastLineEnd(text: string): number {
  const rangeAt = createRangeFinder(findLiteralRanges(text));
  const ends = Array.from(text.matchAll(END_OF_PROSE), ({ 0: last, index }) => index + last.length);
  return ends.filter((end) => !rangeAt(end)).at(-1) ?? 0;
}

/**
 * Makes a function that puts a token in a growing text for each raw marker and citation. It converts
 * only the lines that are new. With `drawsMarks` false, it only takes the raw markers out.
 */
export function createTokenInserter(drawsMarks: boolean) {
  let done = NOTHING;

  function convert(text: string, citations: Input['citations'], sources: Input['sources']): Done {
    const from = done.text.length;
    const rest = text.slice(from);
    const added = citations
      .filter(({ offset }) => !from || offset > from)
      .map((citation) => ({ ...citation, offset: citation.offset - from }));
    const marks = [...done.marks];
    const found = findMarks(rest, added, (id) => findSource(sources, [id]) >= 0);
    const markdown = replaceMarks(rest, found, ({ references }) =>
      drawsMarks && references.length ? toToken(marks.push(references) - 1) : '',
    );
    return { text, citations, markdown: done.markdown + markdown, marks };
  }

  return ({ text: given, citations: all, sources, streaming }: Input): MarkedText => {
    const text = withoutOpenMarker(given, streaming);
    const citations = drawsMarks ? all : [];
    if (!citations.length && !mayHaveRawMarker(text)) return { markdown: text, marks: NOTHING.marks };
    const upTo = (end: number) => citations.filter(({ offset }) => offset <= end);
    if (!extendsText(text, done.text) || !isEqual(upTo(done.text.length), done.citations)) done = NOTHING;
    if (!streaming) return convert(text, citations, sources);

    const end = done.text.length + lastLineEnd(text.slice(done.text.length));
    if (end > done.text.length) done = convert(text.slice(0, end), upTo(end), sources);
    // A citation may arrive ahead of its text.
    return convert(text, upTo(text.length), sources);
  };
}
