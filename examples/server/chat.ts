import type { Identity, Message, SendMessage } from 'confab-ui/core';
import { createHandler, createSocketHandler } from 'confab-ui/server';
import { createDesk, TO_ASSISTANT, type Desk } from './desk';
import type { Files } from './files';
import { bearerOf, type Identify } from './request';
import { MINUTE, type Store } from './store';
import type { Threads } from './thread-store';
import type { Entry, Transcripts } from './transcripts';

export const MAX_TURN_BYTES = 1_000_000;
const TO_PERSON = 'Talk to a person';

interface Parts {
  store: Store;
  transcripts: Transcripts;
  model: SendMessage;
  threads: Threads;
  files: Files;
  identify: Identify;
  /** Hears, once each, the messages that are meant for a person. */
  onDeskMessage: (from: Identity & { id: string }, text: string) => void;
}

const isQuestion = ({ role, hidden }: Message) => role === 'user' && !hidden;

const questionsIn = (messages: readonly Message[], threadId?: string): Entry[] =>
  messages
    .filter(isQuestion)
    .slice(-50)
    .map(({ id, content, parts, createdAt }) => {
      const names = parts.flatMap((part) => (part.type === 'file' ? `[${part.name ?? 'A file'}]` : []));
      const said = [content, ...names].filter(Boolean).join('\n');
      return { id: id.slice(0, 128), threadId, role: 'user', content: said, createdAt };
    });

/** The message that asked for a person, if that still holds. Each conversation has its own answer. */
function handoverIn(messages: readonly Message[]): Message | undefined {
  const last = messages
    .filter(isQuestion)
    .findLast(({ content }) => [TO_PERSON, TO_ASSISTANT].includes(content));
  return last?.content === TO_PERSON ? last : undefined;
}

/** One backend, served over HTTP and over the socket. A visitor talks to the model or to the desk. */
export function createChatService({
  store,
  transcripts,
  threads,
  files,
  model,
  identify,
  onDeskMessage,
}: Parts) {
  /** A reply that ends while Redis is down has not failed. It is recorded later. */
  async function recordReply(personId: string, entry: Entry, triesLeft = 300) {
    await transcripts.add(personId, [entry]).catch((error) => {
      if (triesLeft) setTimeout(recordReply, 1_000, personId, entry, triesLeft - 1).unref();
      else console.error(error);
    });
  }

  const sendMessage: SendMessage = async function* (messages, options) {
    const person = options.identity as Identity & { id: string };
    const threadId = options.threadId?.slice(0, 200);
    await store.limit(`turns:${person.id}`, 30, MINUTE);
    // A turn may bring several new messages, written offline, or none, if it is a retry. Their ids tell.
    const questions = questionsIn(messages, threadId);
    const fresh = await transcripts.add(person.id, questions);

    const handover = handoverIn(messages);
    // Before anything is awaited, so that the desk hears two quick messages in order.
    const asked = fresh.findIndex(({ id }) => id === handover?.id);
    const forDesk = handover ? fresh.slice(Math.max(asked, 0)) : [];
    for (const { content } of forDesk) onDeskMessage(person, content);
    await Promise.all([
      desk.handOver(person.id, handover ? 'person' : 'assistant', threadId),
      ...forDesk.map((entry) => desk.receive(person.id, entry)),
    ]);
    if (handover) {
      if (asked >= 0) await desk.welcome(person.id, handover.id, threadId);
      yield { type: 'finish', reason: 'deferred' };
      return;
    }

    let content = '';
    for await (const chunk of model(await files.inline(person.id, messages), options)) {
      if (typeof chunk === 'string') content += chunk;
      yield chunk;
    }
    const id = `${questions.at(-1)?.id}:reply`;
    await recordReply(person.id, { id, threadId, role: 'assistant', content, createdAt: Date.now() });
  };

  // Only the socket can bring a person's answer, so only it offers one.
  const offeringDesk: SendMessage = async function* (messages, options) {
    yield* sendMessage(messages, options);
    if (!handoverIn(messages)) yield { type: 'choices', options: [TO_PERSON] };
  };

  const sockets = createSocketHandler(offeringDesk, {
    authorize: identify,
    missed: ({ id }, after, { threadId }) => desk.missed(id, after, threadId),
    broker: store.broker,
    maxBodyBytes: MAX_TURN_BYTES,
  });

  const desk: Desk = createDesk({ store, transcripts, threads, sockets });

  const handler = createHandler(sendMessage, {
    authorize: (request) => identify(bearerOf(request)),
    replies: true,
    broker: store.broker,
    maxBodyBytes: MAX_TURN_BYTES,
  });

  return { handler, accept: sockets.accept, desk };
}
