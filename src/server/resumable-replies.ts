import type { Chunk } from '../core/chunk';
import type { Identity } from '../core/contract';
import { ChatError } from '../core/errors';
import { RequestError } from './errors';
import { shape, type Check } from './shape';
import type { ReplyStore } from './socket/reply-store';
import { createRuns, type Frame } from './socket/runs';

const LIMITS = { keepFor: 5 * 60_000, runFor: 15 * 60_000, maxRuns: 1_000 };
const MAX_ID_LENGTH = 128;

const id: Check = (value, path) => {
  if (typeof value === 'string' && value.length <= MAX_ID_LENGTH) return value;
  throw new RequestError(`\`${path}\` must be a string of at most ${MAX_ID_LENGTH} characters.`);
};
const checkReplyIds = shape({}, { replyId: id, resume: id, stop: id });

/** `replyId` names a new reply, `stop` one to stop, and `resume` the message whose reply is wanted again. */
export const parseReplyIds = (body: unknown) =>
  checkReplyIds(body, '') as { replyId?: string; resume?: string; stop?: string };

export function ownerOf(identity: Identity | undefined): string {
  if (typeof identity?.id === 'string' && identity.id) return identity.id;
  throw new TypeError('With `replies`, `authorize` must return an identity with an `id`: it owns the reply.');
}

interface NewReply {
  /** The message that it answers. */
  messageId: string;
  replyId: string;
  open: (signal: AbortSignal) => AsyncIterable<Chunk>;
  report: (error: unknown) => void;
}

/** Replies that keep running after a disconnect. Keys include the owner, so no one else can read a reply. */
export function createResumableReplies(store: ReplyStore) {
  const runs = createRuns(store, LIMITS);
  const keyOf = (owner: string, messageId: string) => `answer:${JSON.stringify([owner, messageId])}`;

  /** Turns the frames that `listen` delivers into a stream. */
  async function* toChunks(signal: AbortSignal, listen: (listener: (frame: Frame) => void) => unknown) {
    const frames: Frame[] = [];
    let wake = () => {};
    signal.addEventListener('abort', () => wake());
    await listen((frame) => {
      if (!signal.aborted) frames.push({ ...frame });
      wake();
    });
    while (!signal.aborted) {
      if (!frames.length) await new Promise<void>((resolve) => (wake = resolve));
      for (const frame of frames.splice(0)) {
        if (frame.type === 'done') return;
        if (frame.type === 'failed') throw new ChatError('The reply failed.', frame.error);
        yield frame.chunk;
      }
    }
  }

  return {
    stop: runs.cancel,

    async start(owner: string, { messageId, replyId, open, report }: NewReply) {
      const key = keyOf(owner, id(messageId, 'messages[].id') as string);
      // A retry replaces a reply that nobody is reading any more.
      const earlier = await store.get(key);
      if (earlier && earlier !== replyId) runs.stop(owner, earlier);
      await store.set(key, replyId, LIMITS.runFor + LIMITS.keepFor);
      // A rejected run is never registered, so only its first listener gets the error.
      let firstFrame: Frame | undefined;
      runs.join(owner, replyId, (frame) => void (firstFrame ??= frame), open, report);
      return (signal: AbortSignal) =>
        toChunks(signal, (listener) =>
          firstFrame?.type === 'failed'
            ? listener(firstFrame)
            : runs.follow(owner, replyId, listener, signal),
        );
    },

    async resume(owner: string, messageId: string) {
      const replyId = await store.get(keyOf(owner, messageId));
      return async function* (signal: AbortSignal) {
        if (!replyId) return;
        // For remote(), which needs it to stop the reply.
        yield { type: 'resumed', replyId } as unknown as Chunk;
        yield* toChunks(signal, (listener) => runs.follow(owner, replyId, listener, signal));
      };
    },
  };
}
