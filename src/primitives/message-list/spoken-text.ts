import { isElement, isText } from '../../internal/focus/ancestors';

const SILENT =
  'button, [aria-hidden="true"], [hidden], [data-confab-chrome], [data-confab="choices"], [data-confab="reasoning"], [data-confab="sources"]';
const INLINE = /^(a|b|i|em|strong|del|code|span|sub|sup|mark)$/;

/** Text in one language. With no `lang` it is in the interface's. */
export interface Phrase {
  text: string;
  lang?: string;
}

/** What a drawn message says, without its controls. Reading the DOM leaves the Markdown marks behind. */
export function spokenText(row: Element, rowLang?: string): Phrase[] {
  const phrases: Phrase[] = [];

  function say(text: string, lang?: string) {
    const last = phrases.at(-1);
    if (last && (last.lang === lang || !/\S/.test(text))) last.text += text;
    else phrases.push({ text, lang });
  }

  function read(node: Node, outerLang?: string): void {
    if (isText(node)) return say(node.data, outerLang);
    if (!isElement(node)) return;
    if (node.matches('[data-confab="citation"]')) return say(node.textContent, outerLang);
    // A tool card's header is a button, but it is also what says that the card needs an answer.
    const isToolHeader = node.matches('[data-confab="toolHeader"]');
    if (node.matches(SILENT) && !isToolHeader) return;
    const lang = node.getAttribute('lang') ?? outerLang;
    if (node.localName === 'img') return say(` ${node.getAttribute('alt') ?? ''} `, lang);
    const gap = INLINE.test(node.localName) ? '' : ' ';
    say(gap);
    for (const child of Array.from(node.childNodes)) {
      read(child, lang);
      if (isToolHeader) say(' ');
    }
    say(gap);
  }

  read(row, rowLang);
  return phrases
    .map(({ text, lang }) => ({ text: text.replace(/\s+/g, ' ').trim(), lang }))
    .filter(({ text }) => text);
}
