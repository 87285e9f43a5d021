import type { Chunk } from '../core/chunk';
import type { Identity } from '../core/contract';
import { ChatError } from '../core/errors';
import type { Broker, NewReply } from './broker/types';
import { RequestError } from './errors';
import type { Frame } from './frame';
import { createRuns, follow, type Open, type Run } from './runs';
import { shape, type Check } from './shape';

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
  throw new TypeError(
    'To keep a reply, `authorize` must return an identity with an `id`: it owns the reply.',
  );
}

async function* toChunks(run: Run, signal: AbortSignal) {
  if (signal.aborted) return;
  const frames: Frame[] = [];
  let wake = () => {};
  signal.addEventListener('abort', () => wake());
  const take = (frame: Frame) => {
    frames.push({ ...frame });
    wake();
  };
  follow(run, take, signal);
  while (!signal.aborted) {
    if (!frames.length) await new Promise<void>((resolve) => (wake = resolve));
    for (const frame of frames.splice(0)) {
      if (frame.type === 'done') return;
      if (frame.type === 'failed') throw new ChatError('The reply failed.', frame.error);
      yield frame.chunk;
    }
  }
}

/** Replies that keep running after a disconnect. */
export function createResumableReplies(broker: Broker) {
  const runs = createRuns(broker, LIMITS);

  return {
    stop: runs.cancel,

    async start(reply: Required<NewReply>, open: Open, report: Run['report']): Promise<Open> {
      id(reply.messageId, 'messages[].id');
      // A retry replaces a reply that nobody is reading any more.
      const earlier = await broker.setAnswer(reply, LIMITS.runFor + LIMITS.keepFor);
      if (earlier && earlier !== reply.id) runs.stop({ person: reply.person, id: earlier });
      const run = runs.start(reply, open, report);
      return (signal) => toChunks(run, signal);
    },

    async resume(person: string, messageId: string, request: Request, report: Run['report']): Promise<Open> {
      const replyId = await broker.getAnswer(person, messageId, request.signal);
      return async function* (signal) {
        if (!replyId) return;
        // For remote(), which needs it to stop the reply.
        yield { type: 'resumed', replyId } as unknown as Chunk;
        yield* toChunks(runs.find({ person, id: replyId }, report), signal);
      };
    },
  };
}
