import MiniSearch from 'minisearch';
import { termsOf } from './terms';

export interface Article {
  title: string;
  content: string;
  /** Where the user can read it. */
  url?: string;
}

export interface Passage extends Article {
  id: number;
  /** The index of its article in the knowledge base. */
  article: number;
}

const PASSAGE_LENGTH = 1_000;
const MAX_RESULTS = 3;
const TITLE_WEIGHT = 3;
/** A match that scores under this share of the best score is dropped. */
const MIN_SCORE_RATIO = 0.15;
const MAX_QUERY_LENGTH = 2_000;
const BREAKS = [/\n\s*\n/g, /[.!?]\s|[。！？\n]/g, /\s/g];

/** Cuts at the last paragraph that fits, or else a sentence, a word or a character. */
function split(content: string): string[] {
  const pieces: string[] = [];
  let at = 0;
  while (content.length - at > PASSAGE_LENGTH) {
    const candidate = content.slice(at, at + PASSAGE_LENGTH).replace(/[\ud800-\udbff]$/, '');
    const ends = BREAKS.map((pattern) => [...candidate.matchAll(pattern)].at(-1)?.index ?? 0);
    const end = ends.find((index) => index > PASSAGE_LENGTH / 4) ?? candidate.length - 1;
    pieces.push(content.slice(at, (at += end + 1)));
  }
  return [...pieces, content.slice(at)].map((piece) => piece.trim()).filter(Boolean);
}

const isLongWord = (term: string) => /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{6,30}$/u.test(term);

/** Returns a search for the passages that best match a question. The index is built on first use. */
export function createSearch(knowledge: readonly Article[]): (question: string) => Passage[] {
  if (!Array.isArray(knowledge)) throw new TypeError('`knowledge` must be an array of { title, content }.');
  const passages: Passage[] = [];
  knowledge.forEach((given: Article, article) => {
    if (typeof given?.title !== 'string' || typeof given.content !== 'string') {
      throw new TypeError(`\`knowledge[${article}]\` needs \`title\` and \`content\`, both strings.`);
    }
    const { title, url } = given;
    for (const content of split(given.content))
      passages.push({ id: passages.length, article, title, url, content });
  });
  let index: MiniSearch<Passage> | undefined;

  return (question) => {
    if (!index) {
      index = new MiniSearch({ fields: ['title', 'content'], tokenize: (text) => termsOf(text) });
      index.addAll(passages);
    }
    const found = index.search(question.slice(0, MAX_QUERY_LENGTH), {
      tokenize: (text) => termsOf(text, true),
      boost: { title: TITLE_WEIGHT },
      prefix: isLongWord,
      fuzzy: (term) => isLongWord(term) && 1,
    });
    return found
      .slice(0, MAX_RESULTS)
      .filter(({ score }) => score >= (found[0]?.score ?? 0) * MIN_SCORE_RATIO)
      .flatMap(({ id }) => passages[id as number] ?? []);
  };
}
