import type { Chunk } from '../../core/chunk';

/** Marks a chunk as the work of the call `parentId`, unless it already belongs to a call further down. */
export const nest = (chunk: Chunk, parentId: string | undefined): Chunk =>
  parentId === undefined
    ? chunk
    : ({ parentId, ...(typeof chunk === 'string' ? { type: 'text', text: chunk } : chunk) } as Chunk);
