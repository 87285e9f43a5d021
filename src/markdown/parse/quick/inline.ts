import type { PhrasingContent } from 'mdast';
import { within, type Line } from './line';

/** The next character that may be syntax. A lone `~`, `a_b`, `a & b` and `a < b` are not. */
const MARK = /[\\*`[\]@\t]|~~|[&<](?! )|(?<![a-z\d])_|_(?![a-z\d])|:\/\/|www\./gi;
const CODE = /^`([^` ][^`]*)`(?!`)/;
const LINK = /^\[([^\\[\]`*_^][^\\[\]`]*)\]\(([^\0- ()<>\\&\x7f]+)\)/;
/** A citation. It is text, since the quick parser takes no source with a definition in it. */
const NUMBERS = /^\[\d[\d, ]*\](?![(:])/;
/** Emphasis that starts a word and ends one, where there is no doubt about which marks pair up. */
const EMPHASIS =
  /^(\*\*?|__?)((?=[\p{L}\d`])[^*_[\]]*(?:[\p{L}\d]|[.,:!?)`](?=\1(?: |$))))\1(?![*_\p{L}\d])(?=[ -~]|$)/u;
/** An opener that a stream has yet to close. */
const UNCLOSED = /^(?:\*{1,3}(?!.*\*)|_{1,3}(?!.*_)|`(?!.*`)|\[(?!.*]))/;

const MAX_UNCLOSED = 3;

export function addText(nodes: PhrasingContent[], value: string, position: ReturnType<typeof within>) {
  const last = nodes.at(-1);
  if (last?.type === 'text') {
    last.value += value;
    last.position!.end = position.end;
  } else if (value) nodes.push({ type: 'text', value, position });
}

/** Adds what is between `from` and `to` to `nodes`. `isLast` says that no later text can close a mark. */
export function quickInline(
  line: Line,
  from: number,
  to: number,
  isLast: boolean,
  nodes: PhrasingContent[] = [],
): PhrasingContent[] | undefined {
  const text = line.text.slice(0, to);
  for (let at = from, unclosed = 0; at < to;) {
    MARK.lastIndex = at;
    const mark = MARK.exec(text)?.index ?? to;
    if (mark > at) addText(nodes, text.slice(at, mark), within(line, at, mark));
    if (mark === to) break;

    const rest = text.slice(mark);
    const startsWord = mark === from || text[mark - 1] === ' ';
    const match = CODE.exec(rest) ?? (startsWord ? (LINK.exec(rest) ?? EMPHASIS.exec(rest)) : null);
    const whole =
      (match ?? NUMBERS.exec(rest))?.[0] ?? (isLast && unclosed++ < MAX_UNCLOSED && UNCLOSED.exec(rest)?.[0]);
    if (!whole) return undefined;
    at = mark + whole.length;
    const position = within(line, mark, at);

    if (!match) addText(nodes, whole, position);
    else if (whole[0] === '`') nodes.push({ type: 'inlineCode', value: match[1]!, position });
    else {
      const isLink = whole[0] === '[';
      const start = mark + (isLink ? 1 : match[1]!.length);
      const children = quickInline(line, start, start + match[isLink ? 1 : 2]!.length, false);
      if (!children) return undefined;
      if (isLink) nodes.push({ type: 'link', title: null, url: match[2]!, children, position });
      else nodes.push({ type: start - mark === 2 ? 'strong' : 'emphasis', children, position });
    }
  }
  return nodes;
}
