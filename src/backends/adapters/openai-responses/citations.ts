import type { Chunk } from '../../../core/chunk';
import { createAnnotationQueue } from '../../shared/annotations';
import type { Annotation, Item } from './types';

/** Reads the annotations of one message. Their indexes count within one piece of its content. */
export function createCitationReader() {
  const pieces: { text: string; queue: ReturnType<typeof createAnnotationQueue> }[] = [];
  const pieceAt = (index = 0) => (pieces[index] ??= { text: '', queue: createAnnotationQueue() });
  let hasStreamed = false;

  function* add(annotation: Annotation, piece?: number): Generator<Chunk> {
    const { url, file_id, filename, title = filename, index, end_index = index } = annotation;
    if (!url && !title) return;
    yield { type: 'source', id: url ?? file_id, url, title };
    pieceAt(piece).queue.add(url ?? file_id ?? title!, end_index);
  }

  function* place(textId: string, isWhole?: boolean): Generator<Chunk> {
    let start = 0;
    for (const { text, queue } of Object.values(pieces)) {
      for (const { sourceId, offset } of queue.take(text, isWhole))
        yield { type: 'citation', sourceId, textId, offset: start + offset };
      start += text.length;
    }
  }

  return {
    *readText(textId: string, delta: string, piece?: number) {
      pieceAt(piece).text += delta;
      yield* place(textId);
    },
    *readAnnotation(textId: string, annotation: Annotation, piece?: number) {
      hasStreamed = true;
      yield* add(annotation, piece);
      yield* place(textId);
    },
    /** Some servers give the annotations only with the finished item. */
    *readItem(textId: string, { content }: Item) {
      for (const [piece, { text, annotations }] of (content ?? []).entries()) {
        pieceAt(piece).text ||= text ?? '';
        if (!hasStreamed) for (const annotation of annotations ?? []) yield* add(annotation, piece);
      }
      yield* place(textId, true);
    },
  };
}
