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
const checkOrder = shape({}, { replyId: id, resume: id, stop: id });

/** `replyId` names a new reply, `stop` one to stop, and `resume` the message whose reply is wanted again. */
export const parseOrder = (body: unknown) =>
  checkOrder(body, '') as { replyId?: string; resume?: string; stop?: string };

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

/** Replies that go on without their connection. Everything is filed under its owner, so no one else can name it. */
export function createLastingReplies(store: ReplyStore) {
  const runs = createRuns(store, LIMITS);
  const keyOf = (owner: string, messageId: string) => `answer:${JSON.stringify([owner, messageId])}`;

  /** Turns the frames that `listen` hears into a stream. */
  async function* hear(signal: AbortSignal, listen: (listener: (frame: Frame) => void) => unknown) {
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
      // A retry takes the place of a reply that nobody is reading any more.
      const earlier = await store.get(key);
      if (earlier && earlier !== replyId) runs.stop(owner, earlier);
      await store.set(key, replyId, LIMITS.runFor + LIMITS.keepFor);
      // A run that is turned away is never listed, so only its first listener hears why.
      let refusal: Frame | undefined;
      runs.join(owner, replyId, (frame) => void (refusal ??= frame), open, report);
      return (signal: AbortSignal) =>
        hear(signal, (listener) =>
          refusal?.type === 'failed' ? listener(refusal) : runs.follow(owner, replyId, listener, signal),
        );
    },

    async resume(owner: string, messageId: string) {
      const replyId = await store.get(keyOf(owner, messageId));
      return async function* (signal: AbortSignal) {
        if (!replyId) return;
        // For remote(), which needs it to stop the reply.
        yield { type: 'resumed', replyId } as unknown as Chunk;
        yield* hear(signal, (listener) => runs.follow(owner, replyId, listener, signal));
      };
    },
  };
}
