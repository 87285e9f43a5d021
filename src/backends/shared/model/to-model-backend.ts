import type { Chunk } from '../../../core/chunk';
import type { Backend, SendOptions } from '../../../core/contract';
import type { ChatError } from '../../../core/errors';
import { isTool } from '../../../core/history';
import type { FilePart, Message } from '../../../core/message';
import type { Omissions } from '../../../core/omissions';
import { extraFields } from '../../transport/http/options';
import { catchRefusal } from '../catch-refusal';
import { mergeOmissions, omit, withOmissions } from '../omit';
import { toBackend } from '../to-backend';
import { withMetadata } from '../with-metadata';
import { adaptTools } from './adapt-tools';
import { isRefusal, suspectFiles, suspectMessages } from './fallbacks';
import { presentFile } from './media';
import type { ModelOptions } from './options';
import { toPrompt, type Prompt, type Protocol } from './prompt';

interface Attempt extends Omissions {
  isPlain: boolean;
}

/**
 * Gives `send` the history as a prompt. If the model refuses it, this sends it again without what may be the
 * cause. The reply tells the user of each file and message that the model does not get whole.
 */
export function toModelBackend<TurnOptions>(
  config: ModelOptions,
  protocol: Protocol,
  send: (prompt: Prompt, options: SendOptions<TurnOptions>) => AsyncIterable<Chunk>,
): Backend<TurnOptions> {
  async function* answer(given: readonly Message[], options: SendOptions<TurnOptions>) {
    const { tools, wrap, unwrap } = adaptTools(options.tools, protocol.fieldName);
    const messages = given.map(wrap);
    const needsPlain = Boolean(
      protocol.needsPlain?.(String(extraFields(config, options).model ?? config.model)),
    );
    const toAttemptPrompt = (attempt: Attempt) =>
      toPrompt(omit(messages, attempt), config, options, protocol, attempt.isPlain);

    async function* ask(prompt: Prompt, attempt: Attempt) {
      const refused = attempt.omittedFiles?.map(({ name }) => name);
      const fileNotes = prompt.fileNotes.filter(({ name }) => !refused?.includes(name));
      const metadata = {
        ...(fileNotes.length > 0 && { fileNotes }),
        ...(attempt.isPlain && !needsPlain && { plainHistory: true }),
      };
      const chunks = withMetadata(
        send(prompt, { ...options, tools }),
        Object.keys(metadata).length > 0 && metadata,
      );
      for await (const chunk of withOmissions(chunks, mergeOmissions([attempt]))) yield unwrap(chunk);
    }

    const canBePlainer =
      !needsPlain && messages.some(({ parts }) => parts.some((part) => part.providerData ?? isTool(part)));
    const attempts: Attempt[] = [
      { isPlain: needsPlain },
      ...(canBePlainer ? [{ isPlain: true }] : []),
      ...suspectMessages(messages).map((omittedMessages) => ({
        isPlain: needsPlain || canBePlainer,
        omittedMessages,
      })),
    ];
    let refusal: ChatError | undefined;
    for (const attempt of attempts) {
      const prompt = await toAttemptPrompt(attempt);
      refusal = yield* catchRefusal(ask(prompt, attempt), isRefusal);
      if (!refusal) return;
      for (const omittedFiles of suspectFiles(prompt.turns, refusal)) {
        const without = { ...attempt, omittedFiles };
        if (!(yield* catchRefusal(ask(await toAttemptPrompt(without), without), isRefusal))) return;
      }
    }
    throw refusal;
  }

  const backend = toBackend<TurnOptions>(config, answer, ['message-too-long', 'context-exceeded']);
  const checkFile = async (file: FilePart) => (await presentFile(file, protocol.media)).note;
  return Object.assign(backend, { checkFile });
}
