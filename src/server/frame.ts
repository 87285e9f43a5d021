import type { Chunk } from '../core/chunk';
import type { MessageError } from '../core/message';

/** A reply is any number of `chunk` frames, and then one that ends it. */
export type Frame =
  { type: 'chunk'; chunk: Chunk } | { type: 'done' } | { type: 'failed'; error: MessageError };

export const DONE: Frame = { type: 'done' };
export const BUSY: Frame = { type: 'failed', error: { code: 'rate-limited' } };

export const hasEnded = (frames: Frame[]) => (frames.at(-1)?.type ?? 'chunk') !== 'chunk';

/** Text is kept in one piece, so that a replay does not type it out again. */
export function appendFrame(frames: Frame[], frame: Frame) {
  const last = frames.at(-1);
  if (
    frame.type === 'chunk' &&
    typeof frame.chunk === 'string' &&
    last?.type === 'chunk' &&
    typeof last.chunk === 'string'
  ) {
    last.chunk += frame.chunk;
  } else frames.push({ ...frame });
}
