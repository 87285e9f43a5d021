import type { Nodes, Root } from 'mdast';
import type { Construct, Extension, TokenizeContext } from 'micromark-util-types';
import type { Processor } from 'unified';
import { lookAhead, toCharacter } from './look-ahead';

/** Columns that the markers and indents of nested quotes and lists may take up. */
const MAX_NESTING_COLUMNS = 100;
/** Brackets, emphasis marks and the like that are without a partner, in one paragraph or cell. */
const MAX_UNMATCHED_MARKS = 300;
/** Such marks in one paragraph or cell, matched or not. */
export const MAX_MARKS = 10_000;
/** Characters in a line of nothing but dashes or asterisks. */
const MAX_RULE_LENGTH = 1000;
/** A failed search for an opener's end counts as this many unmatched marks. */
const FAILED_SEARCH_WEIGHT = 10;
/** Cells that the short rows of a table may leave to be filled in. */
const MAX_MISSING_CELLS = 10_000;

/** Stops a parse that would take quadratic time or overflow the stack. */
export class TooComplex extends Error {
  constructor(readonly offset: number) {
    super('This Markdown is too complex to parse.');
  }
}

const nesting: Construct = {
  tokenize(effects, _ok, nok) {
    const { column, offset } = this.now();
    if (column > MAX_NESTING_COLUMNS) throw new TooComplex(offset);
    // Each level of `- - -` reads the whole line again to see whether it is a rule.
    const shouldStop = (character: string, run: string) =>
      !'-* '.includes(character) || run.length > MAX_RULE_LENGTH;
    return lookAhead(effects, shouldStop, (run) => {
      if (run.length > MAX_RULE_LENGTH) throw new TooComplex(offset);
      return nok;
    });
  },
};

interface MarkCounts {
  start: number;
  marks: number;
  unmatched: number;
  open: Record<string, number>;
}

const countsByContext = new WeakMap<TokenizeContext, MarkCounts>();

function count(context: TokenizeContext, kind: string, closes: boolean, size = 1, opens = !closes) {
  let counts = countsByContext.get(context);
  if (!counts)
    countsByContext.set(
      context,
      (counts = { start: context.now().offset, marks: 0, unmatched: 0, open: {} }),
    );
  const open = counts.open[kind] ?? 0;
  const matched = closes ? Math.min(open, size) : 0;
  counts.open[kind] = open - matched + (opens ? size - matched : 0);
  counts.unmatched += size - 2 * matched;
  if (++counts.marks > MAX_MARKS || counts.unmatched > MAX_UNMATCHED_MARKS)
    throw new TooComplex(counts.start);
}

/** Counts a run of `*`, `_` or `~`, and leaves it to the construct that parses it. */
const delimiter: Construct = {
  tokenize(effects, _ok, nok) {
    const before = toCharacter(this.previous ?? 32);
    let after = ' ';
    const runEnded = (character: string, run: string) => (after = character) !== run[0];
    return lookAhead(effects, runEnded, (run) => {
      const mark = run.charAt(0);
      const [closes, opens] = [/\S/.test(before), after !== mark && /\S/.test(after)];
      const literal = mark === '_' ? /[^\W_]{2}/.test(before + after) : run === '~';
      if ((opens || closes) && !literal && before !== mark) count(this, mark, closes, run.length, opens);
      return nok;
    });
  },
};

const twoCharacters = (_: string, before: string) => before.length > 1;

const bracket: Construct = {
  tokenize(_effects, _ok, nok) {
    return (code) => {
      count(this, '[', code === 93);
      return nok(code);
    };
  },
};

const image: Construct = {
  tokenize(effects, _ok, nok) {
    return lookAhead(effects, twoCharacters, (text) => {
      if (text === '![') count(this, '[', false);
      return nok;
    });
  },
};

/** Tried last, so it sees only openers for which no end was found. */
const unclosed = (opener: RegExp): Construct => ({
  add: 'after',
  tokenize(effects, _ok, nok) {
    return lookAhead(effects, twoCharacters, (text) => {
      if (opener.test(text)) count(this, text, false, FAILED_SEARCH_WEIGHT);
      return nok;
    });
  },
});

const limits: Extension = {
  document: { 42: nesting, 43: nesting, 45: nesting, 62: nesting, 91: nesting },
  text: {
    33: image,
    42: delimiter,
    60: unclosed(/<[!?]/),
    91: bracket,
    93: [bracket, unclosed(/]\(/)],
    95: delimiter,
    96: { ...unclosed(/`/), previous: (code) => code !== 96 },
    126: delimiter,
  },
};
for (let digit = 48; digit < 58; digit++) limits.document![digit] = nesting;

export function remarkLimits(this: Processor) {
  (this.data().micromarkExtensions ??= []).push(limits);
}

/** Short rows are padded, so a wide header over many of them would create too many cells. */
export function checkTables(root: Root): Root {
  let missing = 0;
  const check = (node: Nodes) => {
    if (node.type === 'table') {
      for (const row of node.children) missing += Math.max(0, node.align!.length - row.children.length);
      if (missing > MAX_MISSING_CELLS) throw new TooComplex(node.position!.start.offset!);
    } else if ('children' in node && node.type !== 'paragraph') node.children.forEach(check);
  };
  check(root);
  return root;
}
