import { windowOf } from '../../internal/focus/ancestors';

/** Between the card and its mark. */
const GAP = 6;
/** Between the card and the edge of its room. */
const MARGIN = 8;
const NARROWEST_LIST = 240;

/** The sides of the list, so that a card stays in a widget's panel, or else of the window. */
function sidesFor(mark: Element): [left: number, right: number] {
  const { clientWidth } = mark.ownerDocument.documentElement;
  const list = mark.closest('[data-confab="messageList"]')?.getBoundingClientRect();
  if (!list || list.width < NARROWEST_LIST) return [MARGIN, clientWidth - MARGIN];
  return [Math.max(0, list.left) + MARGIN, Math.min(clientWidth, list.right) - MARGIN];
}

/** Centres the card under its mark, or over it if it does not fit and there is more room there. */
export function placeCard(card: HTMLElement, mark: Element) {
  const anchor = mark.getBoundingClientRect();
  const [from, to] = sidesFor(mark);
  const above = anchor.top - GAP - MARGIN;
  const below = windowOf(mark).innerHeight - anchor.bottom - GAP - MARGIN;
  const { style } = card;
  style.maxWidth = '';
  if (card.offsetWidth > to - from) style.maxWidth = `${to - from}px`;
  const isAbove = card.scrollHeight > below && above > below;
  style.maxHeight = `${isAbove ? above : below}px`;
  const left = (anchor.left + anchor.right - card.offsetWidth) / 2;
  style.left = `${Math.round(Math.max(from, Math.min(left, to - card.offsetWidth)))}px`;
  style.top = `${Math.round(isAbove ? anchor.top - GAP - card.offsetHeight : anchor.bottom + GAP)}px`;
}
