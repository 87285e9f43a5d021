import { anchorTo, anchorToTopLine, type Anchor } from './reading-anchor';

/** Keeps a reader on their line. Browsers differ in their own anchoring, and none anchors at the very top. */
export function createReadingLine(viewport: HTMLElement, content: HTMLElement) {
  let anchor: Anchor | undefined;
  /** Drift taken up by a margin during a touch, when scrolling would kill the momentum. */
  let owed = 0;

  function setOwed(next: number) {
    if (next !== owed) content.style.marginTop = next ? `${-next}px` : '';
    owed = next;
  }

  return {
    drift: () => anchor?.drift() ?? 0,
    absorb: (drift: number) => setOwed(owed + drift),
    /** Removes the margin, and returns the distance that scrolling must now make up for. */
    takeOwed() {
      const distance = owed;
      setOwed(0);
      return distance;
    },
    /** Makes the top line the one to keep. */
    note(hasReaderMoved: boolean) {
      if (hasReaderMoved || !anchor?.renew()) anchor = anchorToTopLine(viewport, content);
    },
    noteElement: (element: Element) => void (anchor = anchorTo([element], viewport)),
    forget: () => void (anchor = undefined),
  };
}
