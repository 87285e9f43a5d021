import type { Nodes, Paragraph, Root } from 'mdast';
import { repairInline, type Repair } from './repair-inline';
import { endOf, lineStart, startOf } from './source';

/** A line of nothing but markers: its next character decides what kind of block it is. */
const UNDECIDED =
  /^(?:[\s>]|[-+*]\s|\d{1,9}[.)]\s)*(?:\d{1,3}[.)]?|#{1,6}\s*|[-+*_=~`|:][-*_=~`|:\s]*|\[(?:[ xX]\]?\s*)?|\[[^\]]+\]:\s*)?$/;
const DELIMITER_ROW = /^[\s>]*(?:[-|:][-|:\s]*)?$/;
/** Starts with a pipe, but not as `|x| = 3` does. */
const HEADER_ROW = /^[\s>]*\|(?![^|\s]+\|\s[^|]*$)/;
const LONGEST_MARKER_LINE = 400;

const isUndecided = (line: string) =>
  line !== '' && line.length < LONGEST_MARKER_LINE && UNDECIDED.test(line);

/** The start of a link's address, or half of a closing `**`. The repair would drop either. */
const OPEN_END =
  /(?:^| )(?:\[(?![\d, ]+\]$)[^^\s[\]`][^[\]`]*(\](?:\([^\s()]*)?)|\*\*[\p{L}\d][^*`]*[\p{L}\d](\*))$/u;

const OPEN_PICTURE = /^!\[[^\]]*\]\(data:image\/[^\s)]*$/;

/**
 * Holds back an undecided end without a parse, if the source has nothing in which it is literal.
 * Such an end would otherwise need the full parser, which is slower.
 */
export function withoutUndecidedEnd(source: string): string {
  if (/```|~~~|<|\$\$|\\\[/.test(source)) return source;
  const start = lineStart(source, source.length);
  const line = source.slice(start);
  if (isUndecided(line)) return source.slice(0, start);
  const [, address, star] = OPEN_END.exec(line.slice(-LONGEST_MARKER_LINE)) ?? [];
  const end = address ?? star;
  const mayBeLiteral = () => /``|[\\$\t]| {4}/.test(source) || source.split('`').length % 2 === 0;
  return end && !mayBeLiteral() ? source.slice(0, -end.length) : source;
}

/** A picture in a `data:` address is too long for `repair` to hide, so it is held back until its address ends. */
export function withoutOpenPicture(text: string): string {
  if (!/^[a-z\d+/=]{500}$/i.test(text.slice(-500))) return text;
  const start = text.lastIndexOf('![');
  return start >= 0 && OPEN_PICTURE.test(text.slice(start)) ? text.slice(0, start) : text;
}

export function lastLeaf(root: Root): Nodes {
  let node: Nodes = root;
  while (!/^(paragraph|heading|tableCell)$/.test(node.type) && 'children' in node && node.children.length) {
    node = node.children.at(-1)!;
  }
  return node;
}

/** Gives a header row the delimiter row that has yet to arrive, so that it is a table from the start. */
function completeTable(source: string, paragraph: Paragraph): Repair | undefined {
  let start = lineStart(source, source.length);
  if (start > startOf(paragraph) && DELIMITER_ROW.test(source.slice(start)))
    start = lineStart(source, start - 1);
  const from = Math.max(start, startOf(paragraph));
  const header = source.slice(from).split('\n', 1)[0]!;
  if (from >= endOf(paragraph) || !HEADER_ROW.test(header)) return undefined;

  const row = (repairInline(header, false)?.source ?? header).trimEnd();
  const columns = row.replace(/\\./g, '').replace(/\|$/, '').split('|').length - 1;
  if (!/[^\s>|]/.test(row)) return { source: source.slice(0, start), from };
  const indent = source.slice(start, from).replace(/[^>\s]/g, ' ') + row.slice(0, row.indexOf('|'));
  return { source: `${source.slice(0, from)}${row}\n${indent}${'|-'.repeat(columns)}|`, from };
}

/**
 * What to show for a source whose end is unfinished, or nothing if it can be shown as it is.
 * `tree` is its parse, which tells code from prose.
 */
export function repair(source: string, tree: Root, hasMath: boolean): Repair | undefined {
  const leaf = lastLeaf(tree);
  const start = lineStart(source, source.length);
  const line = source.slice(start);
  const withoutLine = { source: source.slice(0, start), from: start };
  const reachesLine = endOf(leaf) > start;

  if (leaf.type === 'code' && reachesLine) {
    const fence = /[`~]/.exec(source.charAt(startOf(leaf)))?.[0];
    // Half a language name would be shown, and loaded.
    if (fence && startOf(leaf) >= start) return withoutLine;
    return fence && new RegExp(`^[\\s>]*${fence}*$`).test(line) ? withoutLine : undefined;
  }
  if (leaf.type === 'paragraph') {
    const table = completeTable(source, leaf);
    if (table) return table;
  }
  // The last line is the delimiter row of a table, and without it there would be no table.
  if (leaf.type === 'tableCell' && !reachesLine && line.includes('-')) return undefined;
  const isLiteral = !('children' in leaf) && leaf.type !== 'thematicBreak' && reachesLine;
  if (!isLiteral && isUndecided(line)) return withoutLine;

  const rest = source.slice(endOf(leaf));
  const isOpen = leaf.type === 'paragraph' ? !/\n[^]*\n/.test(rest) : !rest.includes('\n');
  if (!isOpen || !/^(paragraph|heading|tableCell)$/.test(leaf.type)) return undefined;
  const text = source.slice(startOf(leaf), endOf(leaf));
  if (leaf.type === 'tableCell' && /[^\\]\|\s*$/.test(text)) return undefined;
  const inline = repairInline(text, hasMath, rest !== '');
  return (
    inline && { source: source.slice(0, startOf(leaf)) + inline.source, from: startOf(leaf) + inline.from }
  );
}
