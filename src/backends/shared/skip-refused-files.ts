import type { Chunk } from '../../core/chunk';
import type { FileNote } from '../../core/files/file-note';
import { isQuestion } from '../../core/history';
import type { Message } from '../../core/message';
import { recordIfWorks, withFallback } from './fallback';
import { continuedReply } from './history';
import { fileKey, omit } from './omit';

/** The files of earlier questions that never got an answer. */
function unansweredFiles(messages: readonly Message[]): FileNote[] {
  const answered = messages.findLastIndex(
    ({ role, status, content }) => role === 'assistant' && (status === 'complete' || content),
  );
  const question = messages.findLastIndex(isQuestion);
  return messages
    .filter(({ role }, at) => role === 'user' && at > answered && at < question)
    .flatMap((message) =>
      message.parts.flatMap((part, index): FileNote | [] =>
        part.type === 'file' && part.url
          ? { key: fileKey(message, index), name: part.name, reason: 'refused' }
          : [],
      ),
    );
}

/**
 * An agent whose model refuses a file reports only a failed run, and would fail on that file in every later
 * turn. So a later turn that fails before it says anything is run again without the file. If that works, the
 * reply records it as `fitHistory` does, for the user to see and for later turns to skip.
 */
export function skipRefusedFiles(
  messages: readonly Message[],
  send: (messages: readonly Message[]) => AsyncIterable<Chunk>,
): AsyncIterable<Chunk> {
  return withFallback(send(messages), () => {
    const omittedFiles = unansweredFiles(messages);
    // A request that continues a reply may carry an approval, which must not be sent twice.
    if (!omittedFiles.length || continuedReply(messages)) return undefined;
    const trimmed = omit(messages, { omittedFiles });
    return recordIfWorks(send(trimmed), { type: 'metadata', metadata: { omittedFiles } });
  });
}
