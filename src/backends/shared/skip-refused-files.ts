import type { Chunk } from '../../core/chunk';
import type { FileNote } from '../../core/files/file-note';
import type { Message, Part } from '../../core/message';
import { recordIfWorks, withFallback } from './fallback';
import { continuedReply } from './history';

/** Takes the content out of the files of earlier questions that never got an answer. */
function withoutUnansweredFiles(messages: readonly Message[]) {
  const answered = messages.findLastIndex(
    ({ role, status, content }) => role === 'assistant' && (status === 'complete' || content),
  );
  const question = messages.findLastIndex(({ role, hidden }) => role === 'user' && !hidden);
  const omittedFiles: FileNote[] = [];
  const trimmed = messages.map((message, at) => {
    if (at <= answered || at >= question || message.role !== 'user') return message;
    const parts = message.parts.map((part, index): Part => {
      if (part.type !== 'file' || !part.url) return part;
      omittedFiles.push({ key: `${message.id}:${index}`, name: part.name, reason: 'unreadable' });
      return { ...part, url: undefined };
    });
    return { ...message, parts };
  });
  return { trimmed, omittedFiles };
}

/**
 * An agent whose model refuses a file reports only a failed run, and would fail on that file in every later
 * turn. So a later turn that fails before it says anything is run again without the file. If that works, the
 * reply records it as `fitFiles` does, for the user to see and for later turns to skip.
 */
export function skipRefusedFiles(
  messages: readonly Message[],
  send: (messages: readonly Message[]) => AsyncIterable<Chunk>,
): AsyncIterable<Chunk> {
  return withFallback(send(messages), () => {
    const { trimmed, omittedFiles } = withoutUnansweredFiles(messages);
    // A request that continues a reply may carry an approval, which must not be sent twice.
    if (!omittedFiles.length || continuedReply(messages)) return undefined;
    return recordIfWorks(send(trimmed), { type: 'metadata', metadata: { omittedFiles } });
  });
}
