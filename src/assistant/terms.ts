/** Scripts that put no spaces between words, or that join endings to them as Korean does. */
const UNSPACED = /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー]+)/u;
const HAN = /^\p{sc=Han}$/u;
const HIRAGANA = /^\p{sc=Hiragana}+$/u;

/** Words too common to show that a passage is about the question. */
const COMMON = new Set(
  `a about after all also am an and any are as at be been but by can could d did do does for from get got had has
  have hello hey hi how i if in into is it its just ll m many may me much my need no not of ok okay on or our please
  re s should so some t tell than thank thanks that the their them then there these they this to us ve want was we
  were what when where which who why will with would yes you your
  什么 怎么 如何 可以 你们 我们 请问 你好 谢谢 多少 是否 一个 这个 那个 니다 나요 세요 까요`.split(/\s+/),
);
/** Chinese words of one character that separate other words, as spaces do. */
const PARTICLES = /^[的了吗呢吧是有在我你和]$/;

/** A minimal stemmer: it gives "returns", "returned" and "returning" one stem. */
function stem(word: string): string {
  if (!/^[a-z]{4,}$/.test(word)) return word;
  return word
    .replace(/ies$/, 'y')
    .replace(/([^su])s$/, '$1')
    .replace(/^(.{3,}?)(ing|ed|e)$/, '$1')
    .replace(/([^aeious])\1$/, '$1');
}

/** Overlapping pairs of characters find words without a dictionary, and the same way in every runtime. */
function pairsOf(run: string, isQuery: boolean): string[] {
  const characters = [...run];
  const isWord = (character = '') => HAN.test(character) && !PARTICLES.test(character);
  return characters.flatMap((character, index) => {
    const next = characters[index + 1];
    // One character is a word in a question only when it stands alone; a passage must match it anywhere.
    const standsAlone = !isWord(characters[index - 1]) && !isWord(next);
    const single = characters.length === 1 || (isWord(character) && (!isQuery || standsAlone));
    return [...(single ? [character] : []), ...(next ? [character + next] : [])];
  });
}

export function termsOf(text: string, isQuery = false): string[] {
  const folded = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u064b-\u065f]/g, '')
    .normalize('NFC')
    .toLowerCase();
  const terms = (folded.match(/[\p{L}\p{N}\p{M}]+/gu) ?? [])
    .flatMap((word) => word.split(UNSPACED))
    .flatMap((piece) => (UNSPACED.test(piece) ? pairsOf(piece, isQuery) : piece))
    .filter((term) => term && !COMMON.has(term))
    .map(stem);
  if (!isQuery) return terms;
  // Hiragana alone is mostly grammar.
  const meaningful = terms.filter((term) => !HIRAGANA.test(term));
  return [...new Set(meaningful.length ? meaningful : terms)];
}
