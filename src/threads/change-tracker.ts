import type { ChatState } from '../core/chat/types';
import type { Message, MessageNode } from '../core/message';
import { nodesOf } from './tree';
import { FORMAT_VERSION, type ThreadChange } from './stores/types';

const TITLE_LENGTH = 60;
const SAVE_EVERY_MS = 500;
/** A longer reply is saved less often, which holds the cost to this many characters a millisecond. */
const CHARACTERS_PER_MS = 50;

function titleOf({ label, content, parts }: Message): string {
  const text = (label ?? content).slice(0, 1000).replace(/\s+/g, ' ').trim();
  const letters = [...(text || (parts.find((part) => part.type === 'file')?.name ?? ''))];
  if (letters.length <= TITLE_LENGTH) return letters.join('');
  return `${letters
    .slice(0, TITLE_LENGTH)
    .join('')
    .replace(/ \S{0,15}$/, '')}…`;
}

/** Changes with anything but more text: these are saved at once. */
function outlineOf({ messages }: ChatState): string {
  const last = messages.at(-1);
  return [
    messages.length,
    last?.id,
    last?.status,
    last?.parts.map((part) => part.type === 'tool' && part.state),
  ].join();
}

/** Turns a chat's states into the changes that a store needs. It writes only what this tab changed. */
export function createRecorder(first: ChatState, save: (change: ThreadChange) => void) {
  let state = first;
  let saved = new Map<string, MessageNode>();
  let savedHead: string | undefined;
  /** What a chat starts with is not worth a thread until something happens in it. */
  let hasChanged = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function markSaved(nodes: readonly MessageNode[]) {
    saved = new Map(nodes.map((node) => [node.message.id, node]));
    savedHead = state.messages.at(-1)?.id;
  }

  function cancel() {
    clearTimeout(timer);
    timer = undefined;
  }

  function flush() {
    cancel();
    const question = state.messages.find(({ role }) => role === 'user');
    if (!hasChanged || (!question && !saved.size)) return;
    const nodes = nodesOf(state);
    const changed = nodes.filter(
      ({ message, parentId }) =>
        saved.get(message.id)?.message !== message || saved.get(message.id)?.parentId !== parentId,
    );
    const present = new Set(nodes.map(({ message }) => message.id));
    const removed = [...saved.keys()].filter((id) => !present.has(id));
    const headId = state.messages.at(-1)?.id;
    if (!changed.length && !removed.length && headId === savedHead) return;

    const thread = {
      version: FORMAT_VERSION,
      id: state.threadId,
      headId,
      ...(!saved.size && question && { title: titleOf(question) }),
      ...(changed.length > 0 && { updatedAt: Date.now() }),
    };
    markSaved(nodes);
    save({ thread, messages: changed.map((node) => ({ version: FORMAT_VERSION, ...node })), removed });
  }

  return {
    flush,
    /** Saves what was there before the recording began. */
    catchUp() {
      hasChanged = true;
      flush();
    },
    cancel,
    isSaved: () => saved.size > 0,

    note(next: ChatState) {
      const before = state;
      if (next.threadId !== before.threadId) {
        if (timer) flush();
        saved = new Map();
      }
      state = next;
      if (next.messages === before.messages && next.alternatives === before.alternatives) return;
      hasChanged = true;
      if (next.status !== 'streaming' || outlineOf(next) !== outlineOf(before)) return flush();
      const length = next.messages.at(-1)?.content.length ?? 0;
      timer ??= setTimeout(flush, Math.max(SAVE_EVERY_MS, length / CHARACTERS_PER_MS));
    },

    /** Takes `next` to be what the store already holds. */
    adopt(next: ChatState) {
      state = next;
      markSaved(nodesOf(next));
    },
  };
}
