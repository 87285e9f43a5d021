import type { Chunk } from '../../../core/chunk';

const OPEN = '<think>';
const CLOSE = '</think>';

/** How many characters at the end of `text` could be the start of the closing tag. */
function partialClose(text: string): number {
  const start = text.lastIndexOf('<');
  return start >= 0 && CLOSE.startsWith(text.slice(start)) ? text.length - start : 0;
}

/** Some servers leave reasoning in the text, in tags. Only a tag that opens the reply counts. */
export function createThinkSplitter() {
  let place: 'start' | 'inside' | 'after' | 'text' = 'start';
  let held = '';

  function* flush(keep = 0): Generator<Chunk> {
    const text = held.slice(0, held.length - keep);
    held = held.slice(text.length);
    if (text) yield place === 'inside' ? { type: 'reasoning', text } : text;
  }

  function* push(more: string): Generator<Chunk> {
    held += more;
    if (place === 'start') {
      const start = held.trimStart();
      if (start.startsWith(OPEN)) [place, held] = ['inside', start.slice(OPEN.length)];
      else if (OPEN.startsWith(start) && held.length < 64) return;
      else place = 'text';
    }
    if (place === 'inside') {
      const end = held.indexOf(CLOSE);
      yield* flush(end < 0 ? partialClose(held) : held.length - end);
      if (end < 0) return;
      [place, held] = ['after', held.slice(CLOSE.length)];
    }
    if (place === 'after' && (held = held.trimStart())) place = 'text';
    yield* flush();
  }

  return { push, end: () => flush() };
}
