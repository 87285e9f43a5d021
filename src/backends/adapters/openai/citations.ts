import type { Chunk } from '../../../core/chunk';
import { createAnnotationQueue } from '../../shared/annotations';

export interface Annotation {
  /** `content` is OpenRouter's. */
  url_citation?: { url?: string; title?: string; content?: string; end_index?: number };
}

/** Perplexity repeats these on every event. `[1]` in its text is the first of `citations`. */
export interface SourceLists {
  citations?: unknown[] | null;
  search_results?: { url?: string; title?: string; snippet?: string }[] | null;
}

/** A gateway may send a whole page. */
const EXCERPT = /^[^]{0,300}/u;

function detailsOf(title: unknown, passage: unknown) {
  const excerpt = typeof passage === 'string' ? EXCERPT.exec(passage)![0] : '';
  return {
    ...(typeof title === 'string' && title && { title }),
    ...(excerpt && { excerpt: excerpt === passage ? excerpt : `${excerpt}…` }),
  };
}

/** Reads one completion's sources, and the places in its text that cite them. */
export function createCitationReader() {
  const known = new Set<string>();
  const described = new Set<string>();
  const queue = createAnnotationQueue();
  let listed = 0;
  let content = '';

  return {
    noteContent: (text: string) => void (content += text),

    *readAnnotation({ url_citation: cited }: Annotation): Generator<Chunk> {
      if (typeof cited?.url !== 'string') return;
      const { url, title } = cited;
      if (!known.has(url)) yield { type: 'source', url, ...detailsOf(title, cited.content) };
      known.add(url);
      queue.add(url, cited.end_index);
    },

    *readLists({ citations, search_results }: SourceLists): Generator<Chunk> {
      for (; Array.isArray(citations) && listed < citations.length; listed++) {
        const url = citations[listed];
        if (typeof url !== 'string') continue;
        // An address that is listed twice keeps both places, or every later number would be wrong.
        if (citations.indexOf(url) < listed) yield { type: 'source', id: `${listed + 1} ${url}`, url };
        else if (!known.has(url)) yield { type: 'source', url };
        known.add(url);
      }
      for (const { url = '', title, snippet } of Array.isArray(search_results) ? search_results : []) {
        if (!known.has(url) || described.has(url)) continue;
        described.add(url);
        yield { type: 'source', url, ...detailsOf(title, snippet) };
      }
    },

    /** Offsets count from the end, since the start of the content may have been reasoning. */
    *place(isWhole?: boolean): Generator<Chunk> {
      for (const { sourceId, offset } of queue.take(content, isWhole))
        yield {
          type: 'citation',
          sourceId,
          ...(offset < content.length && { offset: offset - content.length }),
        };
    },
  };
}
