import type { Chunk } from '../../../core/chunk';

export interface Citation {
  url?: string;
  /** Where a search result of the app's own comes from. It need not be an address. */
  source?: string;
  title?: string | null;
  document_title?: string | null;
  document_index?: number;
  cited_text?: string;
}

const idOf = ({ url, source, title, document_title, document_index }: Citation) =>
  url ?? source ?? title ?? document_title ?? `document-${document_index}`;

export function toSource(citation: Citation): Chunk {
  const { source = '', title, document_title, cited_text: excerpt } = citation;
  const url = citation.url ?? (/^https?:/.test(source) ? source : undefined);
  return { type: 'source', id: idOf(citation), url, title: title ?? document_title ?? undefined, excerpt };
}

/** A citation covers its whole block and comes before the text, so its mark waits for the block to end. */
export const toMark = (citation: Citation): Chunk => ({
  type: 'citation',
  sourceId: idOf(citation),
  excerpt: citation.cited_text,
});
