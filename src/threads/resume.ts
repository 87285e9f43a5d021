import type { ChatHandle } from '../core/chat/types';
import type { SendMessage } from '../core/contract';
import { historyFor } from '../core/history';

/**
 * Carries on a reply that a reload cut short, where the backend can. The backend replays it from
 * its start, so a reply with tools that ran here is left interrupted: they must not run again.
 */
export async function resumeReply<T>(chat: ChatHandle<T>, signal: AbortSignal): Promise<void> {
  const { messages } = chat.getState();
  const reply = messages.at(-1);
  const backend = chat.getOptions().sendMessage;
  // A browser breaks the request as the page goes, so the reply may have been stored as a failure.
  const wasCutShort =
    reply?.status === 'interrupted' || ['cut-off', 'offline'].includes(reply?.error?.code ?? '');
  if (!reply || !wasCutShort || !backend?.resume) return;
  const isOurs = (name: string) => chat.getOptions().tools?.some((tool) => tool.name === name);
  if (reply.parts.some((part) => part.type === 'tool' && (part.approval || isOurs(part.name)))) return;

  const controller = new AbortController();
  const abort = () => controller.abort();
  signal.addEventListener('abort', abort);
  const history = historyFor(messages, { ...reply, parts: [], providerData: undefined });
  let first, replay;
  try {
    replay = backend.resume(history, chat.getSendOptions(controller.signal))[Symbol.asyncIterator]();
    // Nothing is touched until the replay has begun: if there is none, the saved text stays.
    first = await replay.next();
  } catch {
    return;
  } finally {
    signal.removeEventListener('abort', abort);
  }
  if (first.done) return;
  if (signal.aborted || chat.getState().messages.at(-1)?.id !== reply.id) return abort();

  const [opening, rest] = [first.value, replay];
  const sendMessage: SendMessage<T> = async function* (_, options) {
    layer.remove();
    options.signal.addEventListener('abort', abort);
    yield opening;
    yield* { [Symbol.asyncIterator]: () => rest };
  };
  const layer = chat.addOptions({ sendMessage: Object.assign(sendMessage, backend) });
  chat.setThread({ messages: chat.getState().messages.slice(0, -1) });
  await chat.retry();
  layer.remove();
  if (chat.getState().messages.at(-1)?.status === 'stopped') abort();
}
