/** Most text is ASCII, and has nothing to normalise. */
const fold = (text: string) =>
  (/[^\0-\x7f]/.test(text) ? text.normalize('NFKD').replace(/\p{Mn}/gu, '') : text).toLowerCase();

export const wordsOf = (query: string) => fold(query).split(/\s+/).filter(Boolean);

/** Returns a test for whether a text has every word of `query`, whatever their case, accents or width. */
export function matches(query: string) {
  const words = wordsOf(query);
  return (text: string) => {
    const folded = fold(text);
    return words.every((word) => folded.includes(word));
  };
}
