/** `[1]`, `[1, 2]`, or several of them in a row. */
const RUN = /(?:\[\d{1,4}(?:, ?\d{1,4})*\])+/g;
/** How much of the text on either side tells a citation from an index. */
const CONTEXT = 40;

/** The end of what only code would write: `a[i]`, `f(x)`, `x`, `row_ids`, `rowIds`, `sys.argv`, `$row` or `arr`. */
const CODE_BEFORE =
  /(?:\]|\w\([^()]*\)|(?<![\p{L}\d'’°./-])[a-z]|_\w*|\b[a-z]{2,}[A-Z]\w*|\b[a-z]\w+\.(?!com$|org$|net$|js$)[a-z]\w+|\$[a-z]\w*|\b(?:arr|array|arg[sv]|buf|dict|lst|matrix|nums?|obj|str|vals?|vec)\d*)$/u;
/** Perplexity cites with no space after the last word of a clause. In mid-clause that is an index. */
const ENDS_CLAUSE = /^(?:[ \t]*(?:$|\n)|[.,;:!?)"”]+(?!\w)|[^\0-~])/;

export interface NumberMarker {
  start: number;
  text: string;
  numbers: number[];
}

function isCitation(before: string, after: string): boolean {
  // `[1]: https://example.com` defines a link.
  if (after[0] === ':' && /(?:^|\n)$/.test(before)) return false;
  return !CODE_BEFORE.test(before) && (!/[a-z]$/i.test(before) || ENDS_CLAUSE.test(after));
}

/** The numbers in brackets in a piece of prose that read as citations. */
export function findNumberMarkers(prose: string): NumberMarker[] {
  const markers: NumberMarker[] = [];
  for (const { 0: run, index } of prose.matchAll(RUN)) {
    const end = index + run.length;
    const before = prose.slice(Math.max(0, index - CONTEXT), index);
    // Nothing is numbered 0, so `[0][1]` indexes and `[0, 1]` is an interval.
    if (/\D0/.test(run) || !isCitation(before, prose.slice(end, end + CONTEXT))) continue;
    for (const { 0: text, index: at } of run.matchAll(/\[.*?\]/g))
      markers.push({ start: index + at, text, numbers: text.match(/\d+/g)!.map(Number) });
  }
  return markers;
}
