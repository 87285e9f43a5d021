import type { Chunk } from '../../core/chunk';
import { ChatError } from '../../core/errors';

/** Yields a reply. If it fails before any chunk, and `canRetry` agrees, the error is returned and not thrown. */
export async function* catchRefusal(
  chunks: AsyncIterable<Chunk>,
  canRetry: (error: ChatError) => boolean,
): AsyncGenerator<Chunk, ChatError | undefined> {
  let hasBegun = false;
  try {
    for await (const chunk of chunks) {
      hasBegun = true;
      yield chunk;
    }
  } catch (error) {
    if (!hasBegun && error instanceof ChatError && canRetry(error)) return error;
    throw error;
  }
  return undefined;
}
