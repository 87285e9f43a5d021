import type { SendMessage, SendOptions } from '../contract';
import { historyFor } from '../history';
import type { Message } from '../message';
import { allParts } from '../nested-parts';
import type { Store } from '../store';
import type { Conversation } from './conversation';
import type { ChatOptions, ChatState } from './types';

interface ResumeHost<TurnOptions> {
  store: Store<ChatState>;
  conversation: Conversation;
  options: () => ChatOptions<TurnOptions>;
  sendOptions: (signal: AbortSignal) => SendOptions<TurnOptions>;
}

/**
 * A `resume` that is marked `keepsCalls` also gets the stored reply and the app's tools. It replays the calls
 * that are over with their results, so that none runs again.
 */
const keepsCalls = (resume: object) => 'keepsCalls' in resume;

export type ResumeOptions = SendOptions & { reply?: Message };

/** A browser breaks the request as the page goes, so the reply may have been stored as a failure. */
const wasCutShort = ({ status, error }: Message) =>
  status === 'interrupted' || error?.code === 'cut-off' || error?.code === 'offline';

const lastQuestionId = (messages: readonly Message[]) => messages.findLast(({ role }) => role === 'user')?.id;

/**
 * Carries on a reply that a reload cut short, where the backend can. The backend replays it from
 * its start, so a reply with tools that ran here is left interrupted if they could run again.
 * Aborting `controller` gives it up.
 */
export async function resumeReply<T>(
  { store, conversation, options, sendOptions }: ResumeHost<T>,
  controller: AbortController,
) {
  const { messages } = store.get();
  const { sendMessage: backend, tools = [] } = options();
  const index = messages.findLastIndex((message) => message.role === 'user' || wasCutShort(message));
  const reply = messages[index];
  if (reply?.role !== 'assistant' || !backend?.resume) return;
  const isLocal = (name: string) => tools.some((tool) => tool.name === name);
  const ranHere = allParts(reply.parts).some(
    (part) => part.type === 'tool' && (part.approval || isLocal(part.name)),
  );
  if (ranHere && !keepsCalls(backend.resume)) return;

  const abort = () => controller.abort();
  // A tab that is still writing the reply answers this one with its own copy.
  const isSameReply = ({ id, status, parts }: Message) =>
    id === reply.id && status === 'streaming' && parts.length === reply.parts.length;
  const stopWatching = store.subscribe(() => {
    const { messages: now, gate } = store.get();
    if (
      gate ||
      !(now.includes(reply) || now.some(isSameReply)) ||
      lastQuestionId(now) !== lastQuestionId(messages)
    )
      abort();
  });
  let first, replay;
  try {
    const history = historyFor(messages.slice(0, index), { ...reply, parts: [], providerData: undefined });
    const resumeOptions = {
      ...sendOptions(controller.signal),
      ...(keepsCalls(backend.resume) && {
        reply,
        tools: await Promise.all(tools.map((tool) => tool.declare())),
      }),
    };
    replay = backend.resume(history, resumeOptions)[Symbol.asyncIterator]();
    // Nothing is touched until the replay has begun: if there is none, the saved text stays.
    first = await replay.next();
  } catch {
    return;
  } finally {
    stopWatching();
  }
  if (first.done || controller.signal.aborted) return;

  const [opening, rest] = [first.value, replay];
  let isRead = false;
  const replayed: SendMessage = async function* (_, { signal }) {
    isRead = true;
    signal.addEventListener('abort', abort);
    yield opening;
    yield* { [Symbol.asyncIterator]: () => rest };
  };
  await conversation.rewrite(reply, replayed);
  if (!isRead) abort();
}
