import type { BlockContent, Heading, PhrasingContent, TableCell, TableRow } from 'mdast';
import { addText, quickInline } from './inline';
import { across, within, type Line } from './line';

/** A block that starts at `lines[at]`, or nothing if it is not plainly of this kind. Its position tells its length. */
export type Reader = (lines: Line[], at: number) => BlockContent | undefined;

export const FENCE = /^(`{3,})([\w+#-]*)$/;
export const HEADING = /^(#{1,6})(?: (?=\S)|$)/;
/** Text that cannot be the start of any other block. */
export const PROSE = /^(?:[^\s\d!-/:-@[-`{-~]|["'($[]|\d+(?![\d.)])|\d+\.\d|(?:\*\*?|__?|`)[\p{L}\d]|\*\*`)/u;
const DELIMITER_ROW = /^\|(?: ?:?-+:? ?\|)+$/;

/** Too few to reach the limit on marks in a paragraph, which only the full parser counts. */
const MAX_LINES = 10;

function contentEnd(text: string): number {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return end;
}

export const readCode: Reader = (lines, at) => {
  const first = lines[at]!;
  const [, fence, lang] = FENCE.exec(first.text)!;
  const content: string[] = [];
  let last = first;
  for (let next = at + 1; next < lines.length; next++) {
    last = lines[next]!;
    if (last.text === fence) break;
    if (last.text.includes(fence!)) return undefined;
    content.push(last.text);
  }
  if (last.text === '') content.pop();
  return {
    type: 'code',
    lang: lang || null,
    meta: null,
    value: content.join('\n'),
    position: across(first, last),
  };
};

export const readHeading: Reader = (lines, at) => {
  const line = lines[at]!;
  const [marker, hashes] = HEADING.exec(line.text)!;
  const end = contentEnd(line.text);
  if (end > marker.length && line.text[end - 1] === '#') return undefined;
  const children = quickInline(line, marker.length, end, true);
  return (
    children && {
      type: 'heading',
      depth: hashes!.length as Heading['depth'],
      children,
      position: across(line, line),
    }
  );
};

export const readParagraph: Reader = (lines, at) => {
  const children: PhrasingContent[] = [];
  for (let next = at; next < at + MAX_LINES; next++) {
    const [line, following] = [lines[next]!, lines[next + 1]];
    const isLast = !following || !PROSE.test(following.text);
    const end = contentEnd(line.text);
    if (!quickInline(line, 0, end, isLast, children)) return undefined;
    if (isLast) return { type: 'paragraph', children, position: across(lines[at]!, line) };
    if (end < line.text.length || following.column > 1) return undefined;
    addText(children, '\n', { start: within(line, end, end).start, end: within(following, 0, 0).end });
  }
  return undefined;
};

function readRow(line: Line): TableRow | undefined {
  const { text } = line;
  const children: TableCell[] = [];
  const length = contentEnd(text);
  // A cell's position includes the pipe before it. The last cell's runs to the end of the line.
  for (let pipe = 0; pipe < length - 1;) {
    const found = text.indexOf('|', pipe + 1);
    const next = found < 0 ? length : found;
    const cell = text.slice(pipe + 1, next);
    const start = pipe + 1 + cell.search(/[^ ]|$/);
    const content = quickInline(line, start, pipe + 1 + contentEnd(cell), true);
    if (!content?.length) return undefined;
    const isLast = found < 0 || found === length - 1;
    children.push({
      type: 'tableCell',
      children: content,
      position: within(line, pipe, isLast ? text.length : next),
    });
    pipe = next;
  }
  return children.length ? { type: 'tableRow', children, position: across(line, line) } : undefined;
}

export const readTable: Reader = (lines, at) => {
  let last = lines[at + 1];
  const header = readRow(lines[at]!);
  if (!last || !header || !DELIMITER_ROW.test(last.text)) return undefined;
  const align = Array.from(last.text.matchAll(/(:?)-+(:?)/g), ([, left, right]) =>
    right ? (left ? 'center' : 'right') : left ? 'left' : null,
  );
  if (align.length !== header.children.length) return undefined;
  const children = [header];
  for (let next = at + 2; lines[next]?.text; next++) {
    last = lines[next]!;
    const row = last.text[0] === '|' && readRow(last);
    if (!row) return undefined;
    children.push(row);
  }
  return { type: 'table', align, children, position: across(lines[at]!, last) };
};
