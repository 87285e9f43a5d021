import { MAX_UNCLOSED_LENGTH } from './cut-paragraph';

export interface Repair {
  source: string;
  /** Where the repaired text starts to differ in meaning from what has arrived. */
  from: number;
}

interface Opener {
  mark: string;
  at: number;
}

const TOKEN = /\\[^]|`+|\*+|_+|~~+|!?\[|\]|\$\$/g;
/** The start of an entity, a tag that is drawn, a link, a footnote's or an alert's mark, or a surrogate pair. */
const FRAGMENT =
  /(?:(?<!\w)&#?\w{0,8}|<(?:br?\s?\/?|\/?(?:s|su[bp]?|de[tails]*|sum[mary]*|d)?)|(?<![!\\])\[(?:[!^]\w*)?|(?<!\S)~|[\ud800-\udbff])$/;
/** Half of `[1]` or `[1, 2]`. Shown, it would flash before it became a citation's mark. */
const OPEN_CITATION = /(?<![\\!])\[(?:[1-9]\d{0,3}(?:, ?\d{0,4})*)?$/;
const MATH_CLOSERS: Record<string, string> = { '\\(': '\\)', '\\[': '\\]', $$: '$$' };

/** A backslash would not do: with math on, `\[` opens a formula. */
const asEntity = (character: string) => `&#${character.charCodeAt(0)};`;

const isBracket = ({ mark }: Opener) => mark.endsWith('[');

/** The end of a link's `(address "title")`, or -1. */
function endOfTarget(text: string, from: number): number {
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at + 1;
  }
  return -1;
}

/** Closes what a run of `*`, `_` or `~` can close, and opens the rest if a writer would mean it to. */
function addRun(open: Opener[], text: string, run: string, at: number) {
  const [before, after] = [text[at - 1] ?? ' ', text[at + run.length] ?? ''];
  const inWord = /[a-z\d]/i.test(before);
  if (run[0] === '_' && /[\p{L}\d]{2}/u.test(before + after)) return;
  let size = run.length;
  const opensWord = /[([{]/.test(before) && /[\p{L}\d]/u.test(after);
  while (size && /\S/.test(before) && !opensWord) {
    const index = open.findLastIndex(({ mark }) => mark[0] === run[0]);
    const opener = open[index];
    if (!opener || (inWord && /[a-z\d]/i.test(after) && opener.mark.length !== size)) break;
    const used = Math.min(size, opener.mark.length);
    size -= used;
    opener.mark = opener.mark.slice(used);
    open.length = index + (opener.mark ? 1 : 0);
  }
  // `12*34`, `2**8` and `*.js` are not the start of emphasis.
  const meant = size > 1 ? /\S/.test(after) : /[\p{L}`[("“_*~]/u.test(after);
  if (size && (after === '' || (meant && !inWord)))
    open.push({ mark: run.slice(-size), at: at + run.length - size });
}

/**
 * Finishes the inline text at the end of a stream: emphasis and code are closed, a half link is
 * reduced to its label, and a half image is left out. `paused` says that white space follows it.
 */
export function repairInline(source: string, hasMath: boolean, paused = false): Repair | undefined {
  let text = source;
  let closers = '';
  let from = source.length;
  const open: Opener[] = [];
  const isRecent = (at: number) => source.length - at < MAX_UNCLOSED_LENGTH;

  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const { 0: mark, index: at } = match;
    const next = TOKEN.lastIndex;
    const mathCloser = hasMath && MATH_CLOSERS[mark];
    if (mathCloser) {
      const end = text.indexOf(mathCloser, next);
      // An unfinished formula shows its source, in which nothing is Markdown.
      if (end < 0 && isRecent(at)) {
        text = text.slice(0, at) + text.slice(at).replace(/[\\`*_~[\]<&$]/g, asEntity) + ' ';
        from = at;
        break;
      }
      if (end >= 0) TOKEN.lastIndex = end + 2;
    } else if (mark[0] === '`') {
      const end = text.slice(next).search(new RegExp(`(?<!\`)${mark}(?!\`)`));
      if (end >= 0) TOKEN.lastIndex = next + end + mark.length;
      else if (isRecent(at)) {
        const code = text.slice(next).replace(/`+$/, '');
        text = text.slice(0, at) + (code && mark + code + mark);
        from = at;
        break;
      }
    } else if (mark.endsWith('[')) open.push({ mark, at });
    else if (mark === ']') {
      const index = open.findLastIndex(isBracket);
      const end = text[next] === '(' ? endOfTarget(text, next) : next;
      if (index < 0) continue;
      // A footnote, the marker of an alert, or a citation.
      const isMark = /^(?:[!^]|\d[\d, ]*$)/.test(text.slice(open[index]!.at + 1, at));
      const isIndex = /[\w\]]/.test(text[open[index]!.at - 1] ?? '') && end >= 0;
      const mayGoOn = end < 0 || (next === text.length && !paused && !isMark && !isIndex);
      if (mayGoOn && isRecent(at)) text = text.slice(0, at);
      else [open.length, TOKEN.lastIndex] = [index, Math.max(end, next)];
    } else if (/^[*_~]/.test(mark)) addRun(open, text, mark, at);
  }

  text = text.replace(/(?<!\\)\\$/, '');
  if (!paused || text.endsWith(',')) text = text.replace(OPEN_CITATION, '');
  if (!paused) text = text.replace(FRAGMENT, '').replace(/<(?=https?:[^\s>]*$)/, '');
  for (const { mark, at } of open.reverse()) {
    // In `items[0` the bracket is an index.
    if (!isRecent(at) || at >= text.length || (mark === '[' && /[\w\]]/.test(text[at - 1] ?? ''))) continue;
    if (mark === '[' && text[at + 1] === ' ') continue;
    const isEmpty = !text.slice(at + mark.length).trim();
    if (isEmpty && paused && !mark.endsWith('[')) continue;
    from = Math.min(from, at);
    if (mark === '![' || isEmpty) [text, closers] = [text.slice(0, at), ''];
    else if (mark === '[') text = text.slice(0, at) + text.slice(at + 1);
    else {
      // Half of the closing `~~` may be there already.
      if (mark[0] === '~' && !closers) text = text.replace(/~$/, '');
      closers += mark;
    }
  }
  const repaired = closers ? text.trimEnd() + closers : text;
  return repaired === source ? undefined : { source: repaired, from: Math.min(from, text.length) };
}
