import type { ThreadContent } from '../../core/chat/thread-storage';
import type { ChatState } from '../../core/chat/types';
import type { Message, MessageNode } from '../../core/message';
import { allParts } from '../../core/nested-parts';
import { queueChanges } from '../stored-queue';
import { FORMAT_VERSION } from '../stores/types';
import { nodesOf } from '../tree';
import { toEdit, type Change } from './edits';

const TITLE_LENGTH = 60;
const SAVE_EVERY_MS = 500;
/** A longer reply is saved less often, which holds the cost to this many characters a millisecond. */
const CHARACTERS_PER_MS = 50;

export function titleOf({ label, content, parts }: Message): string {
  const text = (label ?? content).slice(0, 1000).replace(/\s+/g, ' ').trim();
  const letters = [...(text || (parts.find((part) => part.type === 'file')?.name ?? ''))];
  if (letters.length <= TITLE_LENGTH) return letters.join('');
  return `${letters
    .slice(0, TITLE_LENGTH)
    .join('')
    .replace(/ \S{0,15}$/, '')}…`;
}

/** Changes with anything but more text: these are saved at once. */
function outlineOf({ messages, queue }: ChatState): string {
  const last = messages.at(-1);
  return [
    messages.length,
    last?.id,
    last?.status,
    allParts(last?.parts ?? []).map((part) => part.type === 'tool' && part.state),
    queue.map(({ id, editDraft }) => [id, editDraft === undefined]),
  ].join();
}

interface Saved {
  threadId: string;
  nodes: ReadonlyMap<string, MessageNode>;
  headId?: string;
  queue: ThreadContent['queue'];
}

const savedAs = (thread: ThreadContent): Saved => ({
  threadId: thread.threadId,
  nodes: new Map(nodesOf(thread).map((node) => [node.message.id, node])),
  headId: thread.messages.at(-1)?.id,
  queue: thread.queue,
});

/** Turns a chat's states into the changes that a store needs. It writes only what this tab changed. */
export function createChangeTracker(
  first: ChatState,
  writingIds: () => readonly string[],
  save: (change: Change) => void,
) {
  let state = first;
  let saved: Saved = { threadId: first.threadId, nodes: new Map(), queue: [] };
  /** A thread that has been read, and is about to be shown. */
  let incoming: Saved | undefined;
  /** What a chat starts with is not worth a thread until something happens in it. */
  let hasChanged = false;
  /** There may be something to save, even if the next state has the same messages. */
  let isBehind = false;
  /** The replies that this tab has written to since the last save. */
  let ownIds = new Set<string>();
  const everOwnIds = new Set<string>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** A new thread is stored once it has a message to take its title from. */
  function saveChanges(titleSource: Message | undefined) {
    clearTimeout(timer);
    timer = undefined;
    const before = saved;
    if (!hasChanged || (!titleSource && !before.nodes.size)) return;
    saved = savedAs(state);
    const written = ownIds;
    ownIds = new Set(writingIds());
    const { nodes, headId } = saved;
    const changed = [...nodes.values()].filter(({ message, parentId }) => {
      const old = before.nodes.get(message.id);
      return old?.message !== message || old.parentId !== parentId;
    });
    const removed = [...before.nodes.keys()].filter((id) => !nodes.has(id));
    const queued = queueChanges(before.queue, saved.queue);
    const isTreeChanged = changed.length > 0 || removed.length > 0 || headId !== before.headId;
    if (!isTreeChanged && !queued.messages.length && !queued.removed.length) return;

    const isWhole = (id: string) => written.has(id) || !before.nodes.has(id);
    const edits = [...changed.map(({ message }) => message.id), ...removed].flatMap((id) => {
      const old = before.nodes.get(id);
      return old && !isWhole(id) ? toEdit(old, nodes.get(id)) : [];
    });
    const whole = changed.filter(({ message }) => isWhole(message.id));
    const continuedIds = [...written].filter((id) => before.nodes.get(id)?.message.status === 'paused');
    const thread = {
      version: FORMAT_VERSION,
      id: state.threadId,
      ...(isTreeChanged && { headId }),
      ...(!before.nodes.size && titleSource && { title: titleOf(titleSource) }),
      ...(changed.length + queued.messages.length > 0 && { updatedAt: Date.now() }),
    };
    save({
      thread,
      messages: [...whole.map((node) => ({ version: FORMAT_VERSION, ...node })), ...queued.messages],
      removed: [...removed.filter(isWhole), ...queued.removed],
      ...(edits.length > 0 && { edits }),
      ...(continuedIds.length > 0 && { continuedIds }),
    });
  }

  const flush = () => saveChanges(state.messages.find(({ role }) => role === 'user') ?? state.queue[0]);

  return {
    flush,
    isSaved: () => saved.nodes.size > 0,
    hasWritten: (id: string) => everOwnIds.has(id),
    /** Stores the thread even if the user has not written in it. */
    keep: () => saveChanges(state.messages.findLast(({ hidden }) => !hidden) ?? state.messages.at(-1)),
    /** What the chat already shows is saved with its next state. */
    markChanged: () => void (isBehind = true),

    /** Takes `thread`, which the chat is about to show, to be what the store holds. */
    markSaved(thread: ThreadContent) {
      if (thread.threadId === state.threadId) saved = savedAs(thread);
      else incoming = savedAs(thread);
    },

    note(next: ChatState) {
      const before = state;
      const { threadId } = next;
      if (threadId !== before.threadId) {
        if (timer) flush();
        saved = incoming?.threadId === threadId ? incoming : { threadId, nodes: new Map(), queue: [] };
        incoming = undefined;
      }
      state = next;
      for (const id of writingIds()) {
        ownIds.add(id);
        everOwnIds.add(id);
      }
      const isTreeSame =
        !isBehind && next.messages === before.messages && next.alternatives === before.alternatives;
      if (isTreeSame && next.queue === before.queue) return;
      [hasChanged, isBehind] = [true, false];
      // While the user writes to a person, a reply can stream with the chat idle.
      const isStreaming =
        next.status === 'idle' ? next.messages.at(-1)?.status === 'streaming' : next.status === 'streaming';
      const isTyping = isTreeSame && next.queue.some(({ editDraft }) => editDraft !== undefined);
      if (!(isStreaming || isTyping) || outlineOf(next) !== outlineOf(before)) return flush();
      const length = next.messages.at(-1)?.content.length ?? 0;
      timer ??= setTimeout(flush, Math.max(SAVE_EVERY_MS, length / CHARACTERS_PER_MS));
    },
  };
}
