const LITERALS = [
  /^[ \t>]*(?:(?:[-+*]|\d+[.)]) +)?(?<fence>`{3,}(?=[^`\n]*$)|~{3,}|\$\$(?= *$))[^]*?(?:\n(?<indent>[ \t>]*)\k<fence>[`~]* *$|(?![^]))/,
  /(?<!`)(?<ticks>`+)(?!`).*?(?<!`)\k<ticks>(?!`)/,
  /(?<link>\[(?:[^[\]\n]|\[\d+\])*\]\((?:[^()\n]|\([^()\n]*\))*\))/,
  /(?:https?:\/\/|www\.)[!-Z\\^-~]+/,
];
const LITERAL = new RegExp(LITERALS.map(({ source }) => source).join('|'), 'gm');

export interface LiteralRange {
  start: number;
  end: number;
  kind: 'block' | 'code' | 'link' | 'address';
  /** What comes before a block's closing fence on its line. An open block has none. */
  indent?: string;
}

/** The pieces of some Markdown that a mark must not go inside. It is a scan, since a parse would cost too much. */
export const findLiteralRanges = (markdown: string): LiteralRange[] =>
  Array.from(markdown.matchAll(LITERAL), ({ 0: text, index, groups = {} }) => ({
    start: index,
    end: index + text.length,
    kind: groups.fence ? 'block' : groups.ticks ? 'code' : groups.link ? 'link' : 'address',
    indent: groups.indent,
  }));

/** Makes a function that gives the range around an offset, or that ends at it. Ask in ascending order. */
export function createRangeFinder(ranges: readonly LiteralRange[]) {
  let index = 0;
  return (offset: number) => {
    while ((ranges[index]?.end ?? Infinity) < offset) index++;
    const range = ranges[index];
    return range && range.start < offset ? range : undefined;
  };
}
