import { mentionFields, mentionsIn, mentionsOf } from '../core/chat/mentions';
import type { Tree } from '../core/chat/thread-storage';
import type { ChatHandle, ChatInternals } from '../core/chat/types';
import { restore } from '../core/history';
import type { Message } from '../core/message';
import { findTooLong, toUserMessage } from '../core/user-message';
import { nodesOf, oldestFirst, treeThrough } from './tree';

/** These actions name a message, so they apply to the thread that shows it, even while another is being read. */
type OpenThread<T> = ChatInternals<T>['thread'];

/** The versions of a shown message, itself among them, oldest first. */
export function branchesOf({ messages, alternatives }: Tree, id: string): Message[] {
  const index = messages.findLastIndex((message) => message.id === id);
  const shown = messages[index];
  if (!shown) return [];
  const parentId = messages[index - 1]?.id ?? null;
  const others = alternatives.filter((node) => node.parentId === parentId).map(({ message }) => message);
  return [shown, ...others].sort(oldestFirst);
}

function find<T>(thread: OpenThread<T>, id: string, role: Message['role']): Message {
  const message = thread.getState().messages.find((each) => each.id === id && each.role === role);
  if (!message) throw new RangeError(`The conversation shows no ${role} message with the id "${id}".`);
  return message;
}

/** Moves a message, and all that follows it, off the shown branch. */
function setAside<T>(thread: OpenThread<T>, id: string): void {
  thread.stop();
  const state = thread.getState();
  const index = state.messages.findIndex((message) => message.id === id);
  const nodes = nodesOf(state);
  nodes.splice(state.alternatives.length, index);
  thread.show({ messages: state.messages.slice(0, index), alternatives: nodes });
}

/** Sends `text`, with the same files, mentions and options, in place of a user message. The old one and its replies stay as a branch. */
export async function editMessage<T>(
  chat: ChatHandle<T>,
  id: string,
  text: string,
  options?: T,
): Promise<void> {
  const { thread, external } = chat.internals;
  const old = find(thread, id, 'user');
  const input = {
    content: text,
    files: old.parts.filter((part) => part.type === 'file'),
    ...mentionFields(mentionsIn(text, mentionsOf(old))),
  };
  if (external) return external.edit(id, input, options);
  const message = toUserMessage(input);
  // One that `send` is going to refuse must leave the conversation as it is.
  if (message && !findTooLong(message, chat.getOptions().maxMessageLength)) setAside(thread, id);
  await thread.send(input, options ?? thread.sentWith(id));
}

/** Asks for a reply again. The old one and all that followed it stay as a branch. */
export async function regenerate<T>(chat: ChatHandle<T>, id: string): Promise<void> {
  const { thread, external } = chat.internals;
  const reply = find(thread, id, 'assistant');
  const { messages, gate, recipient } = thread.getState();
  const prompt = messages.slice(0, messages.indexOf(reply)).findLast(({ role }) => role !== 'system');
  if (gate || recipient === 'person' || prompt?.role !== 'user') return;
  if (external) return external.regenerate(id);
  setAside(thread, id);
  await thread.retry();
}

/** Shows another version of a message, with what last followed it. */
export function switchBranch<T>(chat: ChatHandle<T>, id: string): void {
  const { thread } = chat.internals;
  if (!thread.getState().alternatives.some(({ message }) => message.id === id)) return;
  // A reply that waits for an answer can go on waiting on its own branch.
  if (thread.getState().status !== 'paused') thread.stop();
  const { messages, alternatives } = treeThrough(nodesOf(thread.getState()), id);
  thread.show({
    messages: messages.map((message) =>
      message.status === 'paused' ? (restore([message])[0] ?? message) : message,
    ),
    alternatives,
  });
}
