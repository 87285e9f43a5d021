import type { Chunk } from '../../core/chunk';
import type { ChatError, ChatErrorCode } from '../../core/errors';
import type { FileNote } from '../../core/files/file-note';
import { DEFAULT_MAX_BODY_BYTES, MAX_INLINE_BYTES } from '../../core/files/limits';
import { isQuestion } from '../../core/history';
import type { Message } from '../../core/message';
import { omissionsIn, type Omissions } from '../../core/omissions';
import { catchRefusal } from './catch-refusal';
import { earlierExchanges, fileKey, mergeOmissions, omit, shownIds, withOmissions } from './omit';

interface InlineFile {
  key: string;
  name?: string;
  bytes: number;
  /** It came with the question that is being answered, so it is never left out. */
  isCurrent: boolean;
}

const bytesOf = (files: readonly InlineFile[]) => files.reduce((sum, { bytes }) => sum + bytes, 0);

const jsonBytes = (value: unknown) => new TextEncoder().encode(JSON.stringify(value)).length;

/** Roughly what messages cost. An image takes few tokens for its bytes, so it is not counted. */
const sizeOf = (messages: readonly Message[]) =>
  jsonBytes(
    messages.map(({ parts }) =>
      parts.filter((part) => !('url' in part && part.url?.startsWith('data:image'))),
    ),
  );

function inlineFilesOf(messages: readonly Message[]): InlineFile[] {
  const question = messages.findLast(isQuestion);
  return messages.flatMap((message) =>
    message.parts.flatMap((part, index) => {
      if (part.type !== 'file' || !part.url?.startsWith('data:')) return [];
      const bytes = part.url.length * 0.75;
      return { key: fileKey(message, index), name: part.name, bytes, isCurrent: message === question };
    }),
  );
}

/** The earlier files to leave out. Newer ones are kept first. */
function chooseFiles(files: readonly InlineFile[]): FileNote[] {
  let room =
    Math.min(MAX_INLINE_BYTES, bytesOf(files) * 0.75) - bytesOf(files.filter((file) => file.isCurrent));
  const omitted: FileNote[] = [];
  for (const { key, name, bytes } of files.filter(({ isCurrent }) => !isCurrent).reverse()) {
    if (bytes > room) omitted.unshift({ key, name, reason: 'omitted' });
    else room -= bytes;
  }
  return omitted;
}

/** The exchanges to leave out: the older half by size, or one that is larger than all the rest. */
function chooseExchanges(exchanges: readonly Message[][]): Message[][] {
  const sizes = exchanges.map(sizeOf);
  const half = sizes.reduce((sum, size) => sum + size, 0) / 2;
  const largest = exchanges[sizes.findIndex((size) => size > half)];
  let dropped = 0;
  return largest ? [largest] : exchanges.slice(0, sizes.findIndex((size) => (dropped += size) >= half) + 1);
}

function chooseOmissions(messages: readonly Message[], { code, message }: ChatError): Omissions {
  const files = inlineFilesOf(messages);
  const exchanges = earlierExchanges(messages);
  // Files go first where bytes are what was refused, and files are a good share of them.
  const isForBytes = code !== 'context-exceeded' && !message.includes('`maxMessages`');
  const earlierBytes = bytesOf(files.filter(({ isCurrent }) => !isCurrent));
  return isForBytes && earlierBytes * 2 > sizeOf(exchanges.flat())
    ? { omittedFiles: chooseFiles(files) }
    : { omittedMessages: shownIds(chooseExchanges(exchanges)) };
}

/** A server that refuses a large body may close the connection at once. A proxy then answers 500 or 502. */
const wasClosedForSize = ({ code, status }: ChatError, messages: readonly Message[]) =>
  (code === 'offline' || status === 500 || status === 502) &&
  (bytesOf(inlineFilesOf(messages)) > MAX_INLINE_BYTES || jsonBytes(messages) > DEFAULT_MAX_BODY_BYTES);

/**
 * The whole history goes with every turn, so in time a server refuses it. This then sends less of it, until
 * it fits or only the latest question is left. What earlier replies left out is not sent again.
 */
export async function* fitHistory(
  messages: readonly Message[],
  sizeErrors: readonly ChatErrorCode[],
  send: (messages: readonly Message[]) => AsyncIterable<Chunk>,
): AsyncGenerator<Chunk> {
  const recorded = messages.map(({ metadata }) => omissionsIn(metadata));
  // A reply that is being extended keeps the record of its earlier rounds.
  for (let own = mergeOmissions(recorded.slice(-1)); ;) {
    const sent = omit(messages, mergeOmissions([...recorded, own]));
    const error: ChatError | undefined = yield* catchRefusal(
      withOmissions(send(sent), own),
      (error) => sizeErrors.includes(error.code) || wasClosedForSize(error, sent),
    );
    if (!error) return;
    const more = chooseOmissions(sent, error);
    if (!more.omittedFiles?.length && !more.omittedMessages?.length) throw error;
    own = mergeOmissions([own, more]);
  }
}
