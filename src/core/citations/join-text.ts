import type { Part, TextCitation, TextPart } from '../message';
import { textOf } from '../to-message';
import { citationsOf } from './find-marks';

/** A message's text parts as one, joined as its `content` is. */
export function joinText(parts: readonly Part[]): TextPart {
  const citations: TextCitation[] = [];
  let start = 0;
  for (const part of parts) {
    if (part.type !== 'text' || !part.text) continue;
    for (const citation of citationsOf(part))
      citations.push({ ...citation, offset: start + Math.min(citation.offset, part.text.length) });
    start += part.text.length + '\n\n'.length;
  }
  return { type: 'text', text: textOf(parts), citations };
}
