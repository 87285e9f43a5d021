import type { CitationChunk } from '../chunk';
import { warn } from '../dev';
import type { Part, TextPart } from '../message';

export const MAX_CITATIONS = 2_000;

/** Puts a citation on the text part that it belongs to, in place. */
export function addCitation(parts: Part[], { sourceId, textId, offset: given, excerpt }: CitationChunk) {
  const skip = (reason: string) => warn(`Skipped a citation chunk: ${reason}.`);
  if (given !== undefined && !Number.isInteger(given)) return skip('`offset` must be a whole number');
  let offset = given ?? 0;
  const countsBack = given === undefined || given < 0;
  const index = parts.findLastIndex((part) => {
    if (part.type !== 'text' || (textId && part.id !== textId)) return false;
    if (countsBack) offset += part.text.length;
    return offset > 0 || !countsBack;
  });
  const part = parts[index] as TextPart | undefined;
  if (!part) return skip('there is no text at its place. Send it after the text that it follows');
  const { citations = [] } = part;
  if (citations.length >= MAX_CITATIONS) return skip(`its text already has ${MAX_CITATIONS}`);
  parts[index] = { ...part, citations: [...citations, { sourceId, offset, ...(excerpt && { excerpt }) }] };
}
