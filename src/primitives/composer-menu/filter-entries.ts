import { WORD_CHARACTER } from '../../core/chat/mentions';
import type { ComposerMenuEntry } from './menu-context';

/** Ignores case, accents and full-width forms. */
const fold = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

const nameOf = ({ label }: ComposerMenuEntry) => fold(label).replace(/^\//, '');

export const isExactMatch = (entry: ComposerMenuEntry, query: string) => nameOf(entry) === fold(query);

/** 0 for the whole name, 1 for its start and 2 for a later word's. The middle of a word is no match: "/etc" is not "/fetch". */
function rank(name: string, query: string): number | undefined {
  if (name.startsWith(query)) return name === query ? 0 : 1;
  for (let at = name.indexOf(query); at > 0; at = name.indexOf(query, at + 1)) {
    const previous = name.charAt(at - 1);
    if (previous === '_' || !WORD_CHARACTER.test(previous)) return 2;
  }
  return undefined;
}

/** The entries that match, the best first. */
export function filterEntries<Entry extends ComposerMenuEntry>(
  entries: readonly Entry[],
  query: string,
): Entry[] {
  const folded = fold(query);
  const ranks = entries.map((entry) => rank(nameOf(entry), folded));
  return [0, 1, 2].flatMap((wanted) => entries.filter((_, index) => ranks[index] === wanted));
}
