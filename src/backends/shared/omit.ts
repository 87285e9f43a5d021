import type { Chunk } from '../../core/chunk';
import { isQuestion } from '../../core/history';
import type { Message, Part } from '../../core/message';
import { omissionsIn, type Omissions } from '../../core/omissions';
import { withMetadata } from './with-metadata';

export const fileKey = (message: Message, index: number) => `${message.id}:${index}`;

export const shownIds = (exchanges: readonly Message[][]) =>
  exchanges.flat().flatMap(({ id, hidden }) => (hidden ? [] : id));

/**
 * What can be left out of a history, oldest first: each earlier question with the notes before it and the
 * replies after it. System messages and the notes that open the history are instructions, and always stay.
 */
export function earlierExchanges(messages: readonly Message[]): Message[][] {
  const exchanges: Message[][] = [];
  const start = messages.findIndex(isQuestion);
  let isOver = true;
  for (const [at, message] of messages.entries()) {
    const { role, hidden } = message;
    if (hidden ? at < start : role === 'system') continue;
    if (!exchanges.length || (isOver && role !== 'assistant')) exchanges.push([]);
    exchanges.at(-1)?.push(message);
    if (!hidden || role !== 'assistant') isOver = !hidden;
  }
  return exchanges.slice(
    0,
    Math.max(
      0,
      exchanges.findLastIndex((exchange) => exchange.some(isQuestion)),
    ),
  );
}

/** It has no field for an empty list, so that it can be metadata as it is. */
export function mergeOmissions(all: readonly Omissions[]): Omissions {
  const files = new Map(all.flatMap(({ omittedFiles = [] }) => omittedFiles).map((note) => [note.key, note]));
  const ids = new Set(all.flatMap(({ omittedMessages = [] }) => omittedMessages));
  return {
    ...(files.size > 0 && { omittedFiles: [...files.values()] }),
    ...(ids.size > 0 && { omittedMessages: [...ids] }),
  };
}

export function omit(messages: readonly Message[], { omittedFiles, omittedMessages }: Omissions) {
  const keys = new Set(omittedFiles?.map(({ key }) => key));
  const ids = new Set(omittedMessages);
  const gone = new Set(
    earlierExchanges(messages)
      .filter((exchange) => exchange.some(({ id }) => ids.has(id)))
      .flat(),
  );
  const start = gone.size ? messages.findIndex(isQuestion) : Infinity;
  return messages.flatMap((message, at): Message | [] => {
    if (gone.has(message)) return [];
    const parts = message.parts.map((part, index): Part =>
      part.type === 'file' && keys.has(fileKey(message, index)) ? { ...part, url: undefined } : part,
    );
    // A later note may now come before the first question, where it would join the system prompt.
    const isLateNote = at > start && message.hidden && message.role === 'system';
    return { ...message, parts, ...(isLateNote && { role: 'user' }) };
  });
}

/** Records `own` on the reply. A server may leave more out, and its record must not replace this one. */
export async function* withOmissions(chunks: AsyncIterable<Chunk>, own: Omissions): AsyncGenerator<Chunk> {
  if (!Object.keys(own).length) return void (yield* chunks);
  for await (const chunk of withMetadata(chunks, { ...own })) {
    if (typeof chunk !== 'object' || chunk?.type !== 'metadata') yield chunk;
    else if (!chunk.metadata?.omittedFiles && !chunk.metadata?.omittedMessages) yield chunk;
    else
      yield {
        ...chunk,
        metadata: { ...chunk.metadata, ...mergeOmissions([own, omissionsIn(chunk.metadata)]) },
      };
  }
}
