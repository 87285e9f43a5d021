import type { Chunk } from '../../core/chunk';
import { ChatError } from '../../core/errors';

type Chunks = AsyncIterable<Chunk>;

const isContent = (chunk: Chunk) => typeof chunk === 'string' || chunk.type !== 'metadata';

/** Goes on with `fallback`, if there is one, when the server fails before the reply has any content. */
export async function* withFallback(
  chunks: Chunks,
  fallback: () => Chunks | undefined,
): AsyncGenerator<Chunk, void> {
  let hasContent = false;
  try {
    for await (const chunk of chunks) {
      hasContent ||= isContent(chunk);
      yield chunk;
    }
  } catch (error) {
    const next = !hasContent && error instanceof ChatError && error.code === 'server' && fallback();
    if (!next) throw error;
    yield* next;
  }
}

/** Puts `record` before the first content, so that a fallback which also fails leaves no trace. */
export async function* recordIfWorks(chunks: Chunks, record: Chunk): AsyncGenerator<Chunk, void> {
  let hasContent = false;
  for await (const chunk of chunks) {
    if (!hasContent && (hasContent = isContent(chunk))) yield record;
    yield chunk;
  }
}
