import { isElement, isText } from '../focus/ancestors';
import { texOf } from './tex-of';

const LEFT_OUT = '[data-confab-chrome], [hidden], [aria-hidden="true"], [data-footnote-backref], svg';
const CITATION = '[data-confab="citation"], [data-confab="citationCard"]';
const BLOCK = /^(p|div|h[1-6]|li|blockquote|pre|tr|br|summary)$/;
const CELL = /^t[dh]$/;

interface Options {
  /** Only what is inside it is read. */
  range?: Range;
  /** A selector for more to leave out. */
  skip?: string;
}

/** The text of a message's own bubbles. A component in the reply may hold messages too. */
const bubblesOf = (message: Element) =>
  [...message.querySelectorAll('[data-confab="assistantBubble"]')].filter(
    (bubble) => bubble.closest('[data-confab="message"]') === message,
  );

function textIn(node: Text, range?: Range): string {
  const start = range?.startContainer === node ? range.startOffset : 0;
  const end = range?.endContainer === node ? range.endOffset : undefined;
  return node.data.slice(start, end);
}

/** The text that a reply shows, a line for each block, with no controls or Markdown marks. A formula is its TeX. */
export function drawnText(message: Element, { range, skip }: Options = {}): string {
  let text = '';
  function endLine() {
    if (text && !text.endsWith('\n')) text += '\n';
  }

  function read(node: Node, isCode: boolean): void {
    if (range && !range.intersectsNode(node)) return;
    if (isText(node)) {
      // Outside code, a line break alone is only the gap between two elements.
      if (isCode || node.data !== '\n') text += textIn(node, range);
      return;
    }
    if (!isElement(node)) return;
    // The space before a mark goes with it.
    if (node.matches(CITATION)) text = text.replace(/ $/, '');
    if (node.matches(CITATION) || node.matches(LEFT_OUT) || (skip && node.matches(skip))) return;
    const tex = node.matches('[data-confab="formula"]') && texOf(node);
    const isBlock = BLOCK.test(node.localName);
    if (isBlock) endLine();
    if (CELL.test(node.localName) && text && !text.endsWith('\n')) text += '\t';
    if (tex) text += tex;
    else for (const child of node.childNodes) read(child, isCode || node.localName === 'pre');
    if (isBlock) endLine();
  }

  for (const bubble of bubblesOf(message)) read(bubble, false);
  return text.trimEnd();
}
