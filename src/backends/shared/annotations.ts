// OpenAI's annotations, as its two APIs and the AI SDK pass them on.

/** The offset that is `count` code points into a text. */
function afterCodePoints(text: string, count: number): number {
  if (!/[\ud800-\udbff]/.test(text)) return count;
  let [offset, left] = [0, count];
  for (; left > 0 && offset < text.length; left--) offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
  return offset + left;
}

/** Some gateways send 0 for a source that has no place in the text. */
export const isPlaced = (index: unknown): index is number => Number.isInteger(index) && (index as number) > 0;

/**
 * An annotation's index as an offset in UTF-16 code units. It is read as code points, unless only
 * UTF-16 lands on the end of the link that it cites: the API says "characters", and servers differ.
 */
export function offsetOf(text: string, index: number, sourceId: string): number {
  const endsLink = (at: number) =>
    at <= text.length && [')', '))'].some((end) => text.endsWith(sourceId + end, at));
  const offset = afterCodePoints(text, index);
  return !endsLink(offset) && endsLink(index) ? index : offset;
}

/** A `[1]` there is a mark already. */
export const followsNumber = (text: string, offset: number) =>
  /\[\d+\]$/.test(text.slice(Math.max(0, offset - 6), offset));

/** Holds each annotation until the text that it follows has arrived. */
export function createAnnotationQueue() {
  let waiting: { sourceId: string; index: number }[] = [];
  return {
    add(sourceId: string, index: unknown) {
      if (isPlaced(index)) waiting.push({ sourceId, index });
    },
    /** Those that `text` reaches, or with `isWhole` all of them. */
    take(text: string, isWhole = false) {
      const ready: { sourceId: string; offset: number }[] = [];
      waiting = waiting.filter(({ sourceId, index }) => {
        const offset = index > text.length ? index : offsetOf(text, index, sourceId);
        if (offset > text.length && !isWhole) return true;
        if (text && !followsNumber(text, offset))
          ready.push({ sourceId, offset: Math.min(offset, text.length) });
        return false;
      });
      return ready;
    },
  };
}
