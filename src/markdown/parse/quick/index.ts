import type { BlockContent, Code, ListItem, Root } from 'mdast';
import {
  FENCE,
  HEADING,
  PROSE,
  readCode,
  readHeading,
  readParagraph,
  readTable,
  type Reader,
} from './leaves';
import { across, skip, type Line } from './line';

const ITEM = /^(?:([-*+])|(\d{1,9})([.)])) (?![-+>\s]|\*\s|\d+[.)](?!\d)|$)/;
const QUOTE = /^>(?: |$)/;
/** What may follow a paragraph with no blank line between. */
const INTERRUPTS = /^(?:[-*+#`]|1[.)])/;
/** Beyond these, the full parser and its limits take over. */
const MAX_COLUMN = 40;
const MAX_LINE_LENGTH = 2000;

const lastLineOf = (node: BlockContent | ListItem) => node.position!.end.line;
const hasGap = (nodes: (BlockContent | ListItem)[]) =>
  nodes.some((node, index) => index > 0 && node.position!.start.line > lastLineOf(nodes[index - 1]!) + 1);

const readList: Reader = (lines, start) => {
  const [, bullet, number, delimiter] = ITEM.exec(lines[start]!.text)!;
  const items: ListItem[] = [];
  for (
    let at = start, match;
    (match = ITEM.exec(lines[at]?.text ?? '')) && match[1] === bullet && match[3] === delimiter;
  ) {
    const first = lines[at]!;
    const indent = ' '.repeat(match[0].length);
    const inner = [skip(first, indent.length)];
    for (let line; (line = lines[++at]) && (!line.text || line.text.startsWith(indent));) {
      inner.push(line.text ? skip(line, indent.length) : line);
    }
    const children = readBlocks(inner);
    if (!children) return undefined;
    const position = { start: across(first, first).start, end: children.at(-1)!.position!.end };
    items.push({ type: 'listItem', spread: hasGap(children), checked: null, children, position });
  }
  const position = { start: items[0]!.position!.start, end: items.at(-1)!.position!.end };
  return {
    type: 'list',
    ordered: !bullet,
    start: bullet ? null : Number(number),
    spread: hasGap(items),
    children: items,
    position,
  };
};

const readQuote: Reader = (lines, start) => {
  const inner: Line[] = [];
  for (let at = start; QUOTE.test(lines[at]?.text ?? ''); at++)
    inner.push(skip(lines[at]!, Math.min(2, lines[at]!.text.length)));
  const children = readBlocks(inner);
  // After a blank line in a quote, micromark has rules of its own for where a container ends.
  if (
    inner.some(({ text }) => !text) &&
    children?.some(({ type }) => type === 'list' || type === 'blockquote')
  )
    return undefined;
  return children && { type: 'blockquote', children, position: across(lines[start]!, inner.at(-1)!) };
};

const readOther: Reader = (lines, at) => {
  const line = lines[at]!;
  if (line.text === '---') return { type: 'thematicBreak', position: across(line, line) };
  if (line.text[0] !== '|') return undefined;
  // A header row is a paragraph until the line after it arrives.
  const isAlone = line.isFinal || (lines[at + 1]?.isFinal && !lines[at + 1]?.text);
  return (isAlone ? readParagraph : readTable)(lines, at);
};

const READERS: [RegExp, Reader][] = [
  [PROSE, readParagraph],
  [ITEM, readList],
  [HEADING, readHeading],
  [FENCE, readCode],
  [QUOTE, readQuote],
];

/** Whether a fence is closed by the end of its container. Its end position then depends on the text after it. */
function isCutShort(lines: Line[], at: number, code: Code): boolean {
  const [first, last] = [lines[at]!, lines[at + lastLineOf(code) - lines[at]!.number]!];
  const isClosed = last !== first && last.text === FENCE.exec(first.text)![1];
  return !isClosed && first.column > 1 && !(last.isFinal && last.text);
}

function readBlocks(lines: Line[]): BlockContent[] | undefined {
  const blocks: BlockContent[] = [];
  for (let at = 0; at < lines.length; at++) {
    const { text, number, column } = lines[at]!;
    if (!text) continue;
    const previous = blocks.at(-1);
    if (previous && lastLineOf(previous) === number - 1) {
      const isClosed = previous.type === 'heading' || previous.type === 'code';
      const interrupts = previous.type === 'paragraph' && INTERRUPTS.test(text) && text !== '---';
      if (!isClosed && !interrupts) return undefined;
    }
    const read = READERS.find(([start]) => start.test(text))?.[1] ?? readOther;
    const block = column < MAX_COLUMN && read(lines, at);
    if (!block || (block.type === 'code' && isCutShort(lines, at, block))) return undefined;
    blocks.push(block);
    at += lastLineOf(block) - number;
  }
  return blocks;
}

/**
 * Parses the plain, regular Markdown that models mostly write, at a fraction of micromark's cost.
 * It returns the same tree as micromark, or nothing for any syntax that it does not fully handle.
 */
export function quickParse(source: string): Root | undefined {
  if (/[\0\r\ufeff\u2028\u2029]/.test(source)) return undefined;
  let offset = 0;
  const lines = source.split('\n').map((text, index, all) => {
    offset += text.length + 1;
    return {
      text,
      number: index + 1,
      column: 1,
      offset: offset - text.length - 1,
      isFinal: index === all.length - 1,
    };
  });
  const hasShortLines = lines.every(({ text }) => text.length < MAX_LINE_LENGTH);
  const children = hasShortLines ? readBlocks(lines) : undefined;
  return children && { type: 'root', children, position: across(lines[0]!, lines.at(-1)!) };
}
